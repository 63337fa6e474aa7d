# Both run only in an executor's worker processes.
from typing import assert_type
from lib import Hasher, collatz

assert_type(Hasher().digest(b"a"), tuple[int, str])
assert_type(collatz(3), int)
Hasher().digest("a")  # E
collatz("3")  # E
