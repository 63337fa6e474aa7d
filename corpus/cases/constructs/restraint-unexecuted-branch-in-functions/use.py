# Outcomes that only the source shows.
from typing import assert_type
from lib import amount, extension, first_gap, first_long

assert_type(extension("a"), str | None)
assert_type(first_gap("a"), int | None)
assert_type(first_long("a"), str | None)
assert_type(amount("a"), int | str)
first_gap("a") + 1  # E
