# A tuple grown in a loop is variadic, though every traced one was a pair.
from typing import assert_type
from lib import clock, describe, factors

assert_type(factors(8), tuple[int, ...])
assert_type(clock(1), tuple[int, int])
assert_type(describe(("a", 1, 2)), str)
describe(("a", 1))  # E
a, b, c = clock(1)  # E
