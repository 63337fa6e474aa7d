import collections
import enum


class Level(enum.IntEnum):
    INFO = 10
    ERROR = 20


Record = collections.namedtuple("Record", "level, message")


def read(line):
    head, _, tail = line.partition(" ")
    return Record._make((Level[head], tail))


def escalate(record):
    return record._replace(level=Level.ERROR) if record.level < Level.ERROR else record
