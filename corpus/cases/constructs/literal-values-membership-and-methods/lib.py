_SPEEDS = ("slow", "normal", "turbo")


class Washer:
    def __init__(self, speed="normal"):
        if speed not in _SPEEDS:
            raise ValueError(speed)
        self._spin = 400 * (1 + _SPEEDS.index(speed))

    def minutes(self, fabric):
        match fabric:
            case "wool" | "silk":
                return 30
            case "cotton":
                return 90
            case _:
                raise ValueError("no programme for " + fabric)

    def rinse(self, times):
        if times == 1:
            litres = 10
        elif times == 2:
            litres = 18
        else:
            raise ValueError("one or two rinses")
        return litres + self._spin // 400
