def _checked(minutes):
    if type(minutes) is not int:
        raise ValueError("whole minutes, please")
    return minutes


class Timer:
    def __init__(self, minutes):
        self.minutes = _checked(minutes)

    def rename(self, name):
        self.name = name
        return name.title()

    def __add__(self, other):
        if not isinstance(other, Timer):
            return NotImplemented
        return Timer(self.minutes + other.minutes)
