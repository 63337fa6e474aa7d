# Unwinding through finally or an endless loop is not a return of None.
from typing import assert_type
from lib import Cursor

assert_type(Cursor("a").take(), str)
assert_type(Cursor("a").seek("a"), int)
Cursor("a").peek().upper()  # E
