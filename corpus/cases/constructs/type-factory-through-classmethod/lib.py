class Unit:
    health = 10

    @classmethod
    def veteran(cls):
        unit = cls()
        unit.health *= 2
        return unit


class Archer(Unit):
    pass


class Knight(Unit):
    pass


class Army:
    def __init__(self):
        self._units = []

    def recruit(self, kind, count):
        recruits = [kind.veteran() for _ in range(count)]
        self._units.extend(recruits)
        return recruits

    def all_of(self, kind):
        return [unit for unit in self._units if isinstance(unit, kind)]
