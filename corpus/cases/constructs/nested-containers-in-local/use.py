# Typed all the way down, in spite of empty containers.
from typing import assert_type
from lib import by_folder, steps

assert_type(by_folder(["a"]), dict[str, dict[str, set[str]]])
assert_type(steps([[1, 2]]), list[list[tuple[int, int]]])
by_folder([["a"]])  # E
steps([1, 2])  # E
