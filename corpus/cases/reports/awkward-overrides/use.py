# The stub stays valid where the source is at odds with its bases: a setter that renames its
# parameter, and a method whose *args holds the receiver.
from typing import assert_type

import lib

assert_type(lib.Knob().turn(1, 2), int)
lib.Knob().level = "high"  # E
