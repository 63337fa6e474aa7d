import enum
from typing import NamedTuple
class Level(enum.IntEnum):
    INFO = 10
    ERROR = 20
class Record(NamedTuple):
    level: Level
    message: str
def read(line: str) -> Record: ...
def escalate(record: Record) -> Record: ...
