from collections.abc import Iterable
from typing import NotRequired, TypedDict
class _Info(TypedDict):
    name: str
    depth: int
    hidden: bool
class _Line(TypedDict):
    item: str
    cents: int
    count: NotRequired[int]
def inspect(path: str) -> _Info: ...
def invoice(lines: Iterable[_Line]) -> int: ...
