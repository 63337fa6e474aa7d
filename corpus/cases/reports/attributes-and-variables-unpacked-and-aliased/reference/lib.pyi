from collections import deque
HOME: str
LOW: int
HIGH: int
class Spool:
    waiting: deque[str]
    current: str | None
    error: IndexError | None
    left: int
    def __init__(self) -> None: ...
    def submit(self, name: str) -> None: ...
    def advance(self) -> None: ...
