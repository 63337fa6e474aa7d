# Variables set by unpacking, in helpers and in except or else blocks.
from typing import assert_type
from lib import HOME, Spool

spool = Spool()
assert_type(spool.waiting[0], str)
assert_type(spool.current, str | None)
assert_type(spool.left, int)
error: Exception | None = spool.error
HOME + 1  # E
HIGH.upper()  # E
spool.error.args  # E
