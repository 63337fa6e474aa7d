# Unrelated sinks are stored, and only write() is ever called on them.
from lib import Report


class Wire:
    def write(self, text: str) -> int: ...


class Binary:
    def write(self, text: bytes) -> int: ...


Report(Wire()).heading("a")
Report(Binary())  # E
Report("out.txt")  # E
