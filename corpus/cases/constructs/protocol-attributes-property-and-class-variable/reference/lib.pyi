from collections.abc import Iterable
from typing import Protocol
class _Shown(Protocol):
    @property
    def name(self) -> str: ...
    @property
    def width(self) -> int: ...
class _Cached(Protocol):
    stale: bool
class Photo:
    width: int
    name: str
    stale: bool
    def __init__(self, width: int) -> None: ...
class Banner:
    name: str
    stale: bool
    @property
    def width(self) -> int: ...
def captions(items: Iterable[_Shown]) -> list[str]: ...
def invalidate(item: _Cached) -> None: ...
