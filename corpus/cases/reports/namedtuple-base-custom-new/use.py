# The fields come from a constant, and the subclass has a constructor of its own.
from typing import assert_type
import lib

version = lib.Version(1)
assert_type(version.major, int)
assert_type(version.tag, str | None)
assert_type(version.bumped(), lib.Version)
major, minor, tag = version
lib.Version("1")  # E
version.minor = 2  # E
