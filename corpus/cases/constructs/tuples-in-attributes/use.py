# A pair stays a pair. A tuple that grows, or is built from a list, has any length.
from typing import assert_type
from lib import Rover

rover = Rover()
rover.move((1, 1))
assert_type(rover.position, tuple[int, int])
assert_type(rover.visited, tuple[str, ...])
assert_type(rover.status(), tuple[int, tuple[int, int], bool])
assert_type(rover.log(), tuple[str, ...])
x, y, z = rover.position  # E
rover.move(("1", "1"))  # E
