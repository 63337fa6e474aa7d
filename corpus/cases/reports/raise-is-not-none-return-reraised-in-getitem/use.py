# Exceptions pass through finally, except and a generator; none of them is a None.
from typing import assert_type
import lib

room = lib.Stockroom()
assert_type(room["a"], int)
assert_type(room.label("a"), str)
assert_type(next(room.countdown("a")), int)
room.label(1)  # E
