from collections.abc import Iterable
from typing import NotRequired, TypedDict
class _Row(TypedDict):
    name: str
    score: int
    weight: NotRequired[float]
class _Summary(TypedDict):
    count: int
    title: str
    mean: float
    scores: NotRequired[list[float]]
class Survey:
    def __init__(self) -> None: ...
    def load(self, rows: Iterable[_Row]) -> None: ...
    def summary(self, detailed: bool) -> _Summary: ...
