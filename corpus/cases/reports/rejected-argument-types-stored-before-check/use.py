# Arguments turned away by a helper or by an AttributeError widen nothing.
from typing import assert_type
from lib import Pool

assert_type(Pool(1).size, int)
assert_type(Pool(1).label("a"), str)
Pool("2")  # E
Pool(None)  # E
Pool(1).label(3)  # E
