class Event:
    def __init__(self, time):
        self.time = time


class Click(Event):
    pass


class Key(Event):
    pass


def timeline(events):
    return sorted(events, key=lambda event: event.time)


def later(one, other):
    return other if other.time > one.time else one
