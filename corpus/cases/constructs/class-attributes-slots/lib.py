class Station:
    __slots__ = ("name", "following", "exits", "closed_for")

    def __init__(self, name):
        self.name, self.following = name.title(), None
        self.exits = {}
        self.closed_for = None

    def extend(self, name):
        self.following = Station(name)
        return self.following

    def add_exit(self, street, steps):
        self.exits[street.lower()] = abs(steps)

    @property
    def is_terminus(self):
        return self.following is None

    @staticmethod
    def fare(stops):
        return 1.5 + stops / 4


def close(station, reason):
    station.closed_for = reason.strip()
