class Part:
    def attach(self, slot):
        self.slot = slot


class Wheel(Part):
    pass


class Lamp(Part):
    pass


class Machine:
    def __init__(self):
        self._parts = []

    def fit(self, kind):
        part = kind()
        part.attach(len(self._parts))
        self._parts.append(part)
        return part

    def every(self, kind):
        return [part for part in self._parts if isinstance(part, kind)]
