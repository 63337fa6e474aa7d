# One item's type, even when the body empties its **kwargs.
from typing import assert_type
from lib import Env, common_step

assert_type(common_step(1, 2, 3, 4), int)
assert_type(Env.lines(b"a", TERM="b"), list[str])
common_step(1, (2, 3))  # E
Env.lines("a")  # E
Env.lines(TERM=1)  # E
