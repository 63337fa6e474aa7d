# The branch that ran defines the name, in a module or in a class.
from typing import assert_type
from lib import Name
import lib

assert_type(lib.distance("a", "b"), int)
assert_type(Name().bare("a"), str)
lib.distance("a", "b", {})  # E
Name().bare("a", "b")  # E
