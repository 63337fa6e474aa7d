# Each expression is followed by its type; "fails" marks a call that does not fit.
import asyncio
import collections
import contextlib
import enum
import functools
import itertools
import os.path
import re
from _typeshed import Incomplete, StrPath
from collections.abc import Callable, Iterator
from concurrent.futures import Executor
from dataclasses import KW_ONLY, dataclass, field
from pathlib import Path
from typing import Concatenate, Generic, NamedTuple, NewType, ParamSpec, Self, TypedDict, TypeVar, Unpack

T = TypeVar("T")
P = ParamSpec("P")
ints: list[int]
words: list[str]
ages: dict[str, int]
text: str
either: str | bytes
path: StrPath
unknown: Incomplete
pool: Executor
loop: asyncio.AbstractEventLoop

len(ints)  # int
len(1)  # fails
len()  # fails
len(ints, ints)  # fails
sorted(words)  # list[str]
sorted(ages, key=len)  # list[str]
sorted([None])  # fails
max(1, 2.5)  # float
max(ints, default=None)  # int | None
min(words, key=len)  # str
sum(ints)  # int | Literal[0]
sum([1.5])  # float | Literal[0]
abs(-1.5)  # float
divmod(7, 2)  # tuple[int, int]
round(1.5)  # int
round(1.5, 1)  # float
iter(words)  # Iterator[str]
next(iter(words), None)  # str | None
list(ages)  # list[str]
list()  # list[Incomplete]
tuple(ints)  # tuple[int, ...]
set(text)  # set[str]
dict(a=1)  # dict[str, int]
dict(ages)  # dict[str, int]
dict(zip(words, ints))  # dict[str, int]
dict.fromkeys(words, 0)  # dict[str, int]
collections.OrderedDict(a=1)  # OrderedDict[str, int]
collections.defaultdict(list)  # defaultdict[Incomplete, list[Incomplete]]
collections.Counter(words).most_common()  # list[tuple[str, int]]
enumerate(words)  # enumerate[str]
reversed(words)  # Iterator[str]
map(str, ints)  # map[str]
map(abs, ints)  # map[int]
filter(None, [1, None])  # filter[int]
itertools.chain(ints, words)  # chain[int | str]
itertools.chain(*[ints])  # chain[int]
type(text)  # type[str]
type(text).__name__  # str
text.__class__  # type[str]
"a".upper()  # str
str.upper(text)  # str
", ".join(words)  # str
", ".join(ints)  # fails
ages.get("a")  # int | None
ages.get("a", 0)  # int
ages.get("a", "")  # int | str
ages.items()  # dict_items[str, int]
ints.append("a")  # fails
ints.sort()  # None
either.upper()  # str | bytes
open(path)  # TextIOWrapper
open(path, "rb")  # BufferedReader
os.path.join(path, "a")  # str
os.path.basename(either)  # str | bytes
os.environ.get("A")  # str | None
re.compile("a").match(text)  # Match[str] | None
re.escape(either)  # str | bytes
Path(text).parent  # Path
functools.partial(len, ints)()  # int
pool.submit(len, ints)  # Future[int]
pool.submit(len, 1)  # fails
loop.run_in_executor(None, len, ints)  # Future[int]

# Unknown arguments never fail a call, and never pick an overload.
len(unknown)  # int
unknown.anything(1)  # Incomplete
sorted(unknown)  # list[Incomplete]
re.compile(unknown)  # Pattern[Incomplete]
ints.__getitem__(unknown)  # Incomplete
ages.get(unknown)  # int | None
print(*unknown, **unknown)  # None

class Box(Generic[T]):
    def __init__(self, item: T) -> None: ...
    @property
    def item(self) -> T: ...
    @functools.cached_property
    def size(self) -> int: ...
    @classmethod
    def empty(cls) -> Self: ...
    @staticmethod
    def count() -> int: ...
    def copy(self) -> Self: ...
    clone = copy

class IntBox(Box[int]):
    def __getattr__(self, name: str) -> bytes: ...

Box(1)  # Box[int]
Box(words).item  # list[str]
Box(1).size  # int
Box(1).count()  # int
IntBox("a")  # fails
IntBox.empty().clone()  # IntBox
IntBox(1).other  # bytes

def logged(function: Callable[P, T]) -> Callable[P, list[T]]: ...
def with_db(function: Callable[Concatenate[int, P], T]) -> Callable[P, T]: ...
def tagged(tag: str) -> Callable[[T], T]: ...
@logged
def first(items: list[T], *, strict: bool = ...) -> T: ...
@with_db
@tagged("a")
def query(db: int, sql: str) -> bytes: ...
@contextlib.contextmanager
def locked(name: str) -> Iterator[int]: ...
async def fetch() -> str: ...
def spread[*Ts](*items: *Ts) -> tuple[int, *Ts]: ...

first(words, strict=True)  # list[str]
query  # (sql: str) -> bytes
locked("a").__enter__()  # int
asyncio.run(fetch())  # str
spread(text, ints)  # tuple[int, str, list[int]]

class Color(enum.Enum):
    RED = 1

class Point(NamedTuple):
    x: int
    y: float = ...

class Options(TypedDict, total=False):
    depth: int

@dataclass
class Job:
    name: str
    _: KW_ONLY
    tags: list[str] = field(default_factory=list)

SIDES = "left right".split()
Pair = collections.namedtuple("Pair", SIDES)
UserId = NewType("UserId", int)
def configure(**options: Unpack[Options]) -> None: ...

Color.RED  # Literal[Color.RED]
Color(1).name  # str
list(Color)  # list[Color]
Point(1).y  # float
Point()  # fails
list(Point(1))  # list[int | float]
Pair(1, 2).left  # Incomplete
Pair(1)  # fails
Job("a", tags=[]).name  # str
Job("a", [])  # fails
UserId(1)  # UserId
Options(depth=1).get("depth")  # int | None
configure(depth=1)  # None
configure(width=1)  # fails
