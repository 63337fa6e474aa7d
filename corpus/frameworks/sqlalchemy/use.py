# A column reads as its value on an instance, and as an expression on the class.
from typing import assert_type

import lib

base: lib.Base = lib.Row(id=2)
assert_type(lib.Row().id, int)
assert_type(lib.Row().cells[0].text, str | None)
assert_type(lib.Cell(row=lib.Row()).position, int)
lib.Row.id.in_([1, 2])
lib.Row(id="one")  # E
lib.Row().id.in_([1, 2])  # E
