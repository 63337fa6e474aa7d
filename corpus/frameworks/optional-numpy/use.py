# A module that never imports numpy has its types only where the run showed them.
from typing import assert_type

from lib import core

assert_type(core.header(b"a"), bytes)
assert_type(core.blank(), list[float])
core.origin().mean()
core.blank().mean()  # E
