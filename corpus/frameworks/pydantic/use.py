# A variable without an annotation is a field too.
from typing import assert_type

import lib

assert_type(lib.User(name="a").age, int)
lib.User(name="a", email=None, tags=["new"])
lib.User(age=3)  # E
lib.User(name="a").age = "old"  # E
