# Field types of a namedtuple built through _make and _replace.
from typing import assert_type
from lib import Level, Record, escalate, read

record = escalate(read("INFO a"))
assert_type(record, Record)
assert_type(record.message, str)
level: Level = record.level
Record("INFO", "a")  # E
record.message = "b"  # E
print(Level.DEBUG)  # E
