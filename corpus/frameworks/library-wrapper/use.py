# A wrapper that a library made stands for the function whose name it took.
from typing import assert_type

import lib


def size(word: str) -> int:
    return len(word)


assert_type(lib.logged(size)("a"), int)
assert_type(lib.tagged("a")(size)("a"), int)
lib.logged(size)(1)  # E
