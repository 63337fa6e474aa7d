# Module variables filled later, unpacked constants, and attributes that a helper method sets.
from typing import assert_type
import lib

assert_type(lib.handlers, dict[str, lib.Journal])
assert_type(lib.current, lib.Journal | None)
journal = lib.start("a")
assert_type(journal.tags, set[str])
assert_type(journal.first, bytes | None)
width: int = lib.WIDTH
lib.TITLE + 1  # E
