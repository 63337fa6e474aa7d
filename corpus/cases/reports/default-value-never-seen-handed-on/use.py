# Parameters left at None get types from callees; an unused default still counts.
from typing import assert_type
from lib import dump, preview, timeout

assert_type(preview("a", 3), str)
assert_type(dump("a", indent=2), str)
assert_type(timeout(None), float)
dump("a", indent=[2])  # E
timeout([1])  # E
