class Stockroom:
    def __init__(self):
        self._counts = {"nail": 3}
        self.lookups = 0

    def __getitem__(self, item):
        try:
            return self._counts[item.lower()]
        finally:
            self.lookups += 1

    def label(self, item):
        try:
            return "%d left" % self[item]
        except KeyError as missing:
            raise LookupError(item) from missing

    def countdown(self, item):
        yield from range(self[item])
