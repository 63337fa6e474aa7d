# The fields stand in slots, and read as their values.
from typing import assert_type

import lib

assert_type(lib.Box("a").name, str)
assert_type(lib.Box(name="a", size=2).size, int)
assert_type(lib.Shelf().total(), int)
lib.Box(1)  # E
lib.Shelf(full=True)  # E
