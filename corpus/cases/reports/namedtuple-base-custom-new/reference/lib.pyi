from typing import NamedTuple, Self
class _Version(NamedTuple):
    major: int
    minor: int
    tag: str | None
class Version(_Version):
    def __new__(cls, major: int, minor: int = 0, tag: str | None = None) -> Self: ...
    def bumped(self) -> Self: ...
