from enum import Enum, IntFlag
from typing import Self
class Phase(Enum):
    DRAFT = 1
    LIVE = 2
    PUBLISHED = LIVE
    @classmethod
    def named(cls, text: str) -> Self | None: ...
class Access(IntFlag):
    READ = 1
    WRITE = 2
def grant(text: str) -> Access: ...
