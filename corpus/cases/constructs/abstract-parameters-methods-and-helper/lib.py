def _mean(readings):
    return sum(readings) / len(readings)


class Greenhouse:
    def __init__(self):
        self._beds = set()

    def plant(self, crops):
        self._beds.update(crop.title() for crop in crops)
        return sorted(self._beds)

    def warming(self, readings):
        return readings[-1] > _mean(readings)

    def litres(self, crop, needs):
        return needs.get(crop.lower(), 0) * len(self._beds)

    def water(self, crop, log):
        log[crop.lower()] = len(self._beds)
