import dataclasses
from typing import ClassVar


@dataclasses.dataclass(slots=True)
class Room:
    limit: ClassVar[int] = 4
    number: int
    _: dataclasses.KW_ONLY
    beds: int = 1

    def sleeps(self, guests):
        return guests <= min(self.beds * 2, self.limit)


@dataclasses.dataclass(slots=True)
class Suite(Room):
    name: str
    code: dataclasses.InitVar[str] = ""
    extras: list[str] = dataclasses.field(default_factory=list, kw_only=True)

    def __post_init__(self, code):
        self.extras.extend(code.split())

    def renamed(self, name):
        return dataclasses.replace(self, name=name.title(), code="")
