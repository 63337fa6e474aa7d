# In each pair, the first type is assignable to the second ("fits") or is not ("clashes").
import enum
import os
from _typeshed import StrPath, SupportsRead, SupportsRichComparison
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence, Sized
from io import StringIO
from pathlib import Path
from typing import Any, Literal, LiteralString, NamedTuple, Never, NotRequired, Protocol, Self, SupportsIndex, TypeAlias, TypedDict, TypeGuard

from nowhere import Mystery

fits: tuple[bool, int]
fits: tuple[int, complex]
clashes: tuple[float, int]
fits: tuple[Never, int]
fits: tuple[Any, int]
fits: tuple[None, object]
clashes: tuple[None, int]
fits: tuple[int | None, float | None]
clashes: tuple[int | None, int]
fits: tuple[Literal["a"], LiteralString]
clashes: tuple[str, LiteralString]
fits: tuple[bool, Literal[True, False]]
clashes: tuple[Literal[1], Literal[True]]
clashes: tuple[list[int], list[float]]
fits: tuple[list[int], Sequence[float]]
fits: tuple[list, list[int]]
fits: tuple[dict[str, bool], Mapping[str, int]]
fits: tuple[str, Iterable[str]]
fits: tuple[tuple[int, bool], tuple[int, ...]]
clashes: tuple[tuple[int, ...], tuple[int, int]]
fits: tuple[tuple[Any, ...], tuple[int, int]]
fits: tuple[tuple[int, str, str], tuple[int, *tuple[str, ...]]]
clashes: tuple[tuple[int], tuple[int, int]]
fits: tuple[type[bool], type[int]]
fits: tuple[type[int], type]
clashes: tuple[type[int], type[str]]
fits: tuple[type[int], Callable[[str], int]]
clashes: tuple[type[list[int]], Sized]
fits: tuple[Path, StrPath]
fits: tuple[Path, os.PathLike[str]]
clashes: tuple[bytes, StrPath]
fits: tuple[int, SupportsIndex]
fits: tuple[str, SupportsRichComparison]
fits: tuple[StringIO, SupportsRead[str]]
clashes: tuple[StringIO, SupportsRead[bytes]]
fits: tuple[None, Hashable]
clashes: tuple[list[int], Hashable]
fits: tuple[Callable[[float], bool], Callable[[int], int]]
clashes: tuple[Callable[[int], int], Callable[[float], int]]
clashes: tuple[Callable[[int], int], Callable[[], int]]
fits: tuple[Callable[[int], int], Callable[..., int]]
fits: tuple[Callable[..., int], Callable[[int, str], int]]
fits: tuple[Callable[[object], TypeGuard[int]], Callable[[object], bool]]
clashes: tuple[int, Callable[..., int]]

class Handler(Protocol):
    def __call__(self, event: str, *, retry: bool = ...) -> None: ...

class Loose:
    def __call__(self, *args: object, **kwargs: object) -> None: ...

class Renamed:
    def __call__(self, name: str, *, retry: bool = ...) -> None: ...

class Insistent:
    def __call__(self, event: str, *, retry: bool) -> None: ...

fits: tuple[Loose, Handler]
clashes: tuple[Renamed, Handler]
clashes: tuple[Insistent, Handler]
clashes: tuple[Callable[[str], None], Handler]

class Linked(Protocol):
    size: float
    def next(self) -> Self | None: ...

class Node:
    size: float
    def next(self) -> Node: ...

class Narrow:
    size: int
    def next(self) -> None: ...

class Derived(Mystery): ...

fits: tuple[Node, Linked]
clashes: tuple[Narrow, Linked]
fits: tuple[Derived, Node]

class Source[T]:
    def get(self) -> T: ...

class Sink[T]:
    def put(self, item: T) -> Sink[T]: ...

class Cell[T](Source[T], Sink[T]): ...

fits: tuple[Source[bool], Source[int]]
fits: tuple[Sink[int], Sink[bool]]
clashes: tuple[Sink[bool], Sink[int]]
clashes: tuple[Cell[bool], Cell[int]]

class Side(enum.Enum):
    LEFT = 1
    RIGHT = 2

class Point(NamedTuple):
    x: int
    y: int

class Named(TypedDict):
    name: str

class Person(TypedDict):
    name: str
    age: NotRequired[int]

fits: tuple[Side, Literal[Side.LEFT, Side.RIGHT]]
fits: tuple[Point, tuple[int, int]]
clashes: tuple[Point, Sequence[str]]
fits: tuple[Person, Named]
clashes: tuple[Named, Person]
fits: tuple[Named, Mapping[str, object]]
clashes: tuple[Named, dict[str, str]]

Json: TypeAlias = int | str | Sequence[Json] | Mapping[str, Json]
Tree: TypeAlias = int | Sequence[Tree]
Loop: TypeAlias = Loop | int

class Egg(Hen): ...
class Hen(Egg): ...

class Growing[T](Protocol):
    def more(self) -> Growing[list[T]]: ...

class Grower[T]:
    def more(self) -> Grower[list[T]]: ...

fits: tuple[list[list[int]], Json]
fits: tuple[Tree, Json]
clashes: tuple[Json, Tree]
clashes: tuple[list[None], Json]
fits: tuple[int, Loop]
fits: tuple[Egg, Hen]
fits: tuple[Grower[int], Growing[int]]
