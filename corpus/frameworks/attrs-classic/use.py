# attrs generates the constructor, with its inherited, private and keyword-only fields.
from typing import assert_type

import lib

assert_type(lib.Point(x=3).y, int)
assert_type(lib.Marker(1, 2, None).label, str | None)
assert_type(lib.Marker(1).tags, list[str])
lib.Point()  # E
lib.Point("left")  # E
lib.Marker(1, 2, "home", 3, ["red"])  # E
lib.Marker(1).label = "away"  # E
