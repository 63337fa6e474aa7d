import dataclasses
from typing import ClassVar, Self
@dataclasses.dataclass(slots=True)
class Room:
    limit: ClassVar[int]
    number: int
    _: dataclasses.KW_ONLY
    beds: int = 1
    def sleeps(self, guests: int) -> bool: ...
@dataclasses.dataclass(slots=True)
class Suite(Room):
    name: str
    code: dataclasses.InitVar[str] = ""
    extras: list[str] = dataclasses.field(default_factory=list, kw_only=True)
    def __post_init__(self, code: str) -> None: ...
    def renamed(self, name: str) -> Self: ...
