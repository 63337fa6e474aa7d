# Inherited, keyword-only and init-only fields keep their places in the constructor.
from typing import assert_type
from lib import Room, Suite

suite = Suite(1, "a", "spa", beds=2, extras=["bar"])
assert_type(suite.sleeps(2), bool)
assert_type(suite.renamed("b"), Suite)
assert_type(suite.extras, list[str])
Room(1, 2)  # E
Room(1, limit=2)  # E
Suite(1)  # E
Suite(1, "a", "spa", ["bar"])  # E
