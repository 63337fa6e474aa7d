# Jython records what the names are bound to, as CPython does.
from typing import assert_type

from lib import *

assert_type(Book().title, str)
assert_type(Book().pages, int)
assert_type(Book().describe(prefix=""), str)
assert_type(ticket.issued, int)
double(2, factor=3)
double("two")  # E
