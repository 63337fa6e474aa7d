class Clock:
    def now(self):
        return 1.5


class Timer:
    def __init__(self, clock):
        self.clock = clock
        self._start = clock.now()

    def elapsed(self):
        return self.clock.now() - self._start


def latest(clocks):
    return max(clock.now() for clock in clocks)
