from collections.abc import Callable
from typing import ParamSpec, TypeVar
_P = ParamSpec("_P")
_R = TypeVar("_R")
class Metrics:
    counts: dict[str, int]
    def __init__(self) -> None: ...
    def counted(self, name: str, weight: int = 1) -> Callable[[Callable[_P, _R]], Callable[_P, _R]]: ...
