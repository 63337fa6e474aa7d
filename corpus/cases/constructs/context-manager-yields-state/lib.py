import contextlib


class Scratchpad:
    def __init__(self):
        self._notes = {}

    def __enter__(self):
        self._notes["opened"] = 1
        return self._notes

    def __exit__(self, *failure):
        self._notes.clear()
        return False


class Outline:
    def __init__(self):
        self.depth = 0

    @contextlib.contextmanager
    def indented(self, by=1):
        self.depth += by
        yield " " * self.depth
        self.depth -= by


@contextlib.asynccontextmanager
async def lease(minutes):
    yield minutes / 60
