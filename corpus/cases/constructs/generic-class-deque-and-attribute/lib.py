from collections import deque


class Sensor:
    def __init__(self, name, reading):
        self.name = name.lower()
        self.latest = reading
        self._earlier = deque(maxlen=4)

    def report(self, reading):
        previous, self.latest = self.latest, reading
        self._earlier.appendleft(previous)
        return previous

    def __iter__(self):
        yield self.latest
        for reading in self._earlier:
            yield reading

    def labelled(self):
        return self.name, self.latest
