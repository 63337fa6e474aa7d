# Star imports, submodules and renamed functions stay importable.
from lib import *
from typing import assert_type

assert_type(Square(1).area, int)
assert_type(make_slug("a"), str)
assert_type(text.slug("a"), str)
unit()  # E
make_slug(1)  # E
