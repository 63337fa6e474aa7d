# Forwarding wrappers keep parameters; one adds None to the result.
from typing import assert_type
from lib import Till, or_none, synchronized


def load(path: str, *, size: int = 0) -> bytes: ...


assert_type(synchronized(load)("a", size=1), bytes)
assert_type(or_none(load)("a"), bytes | None)
assert_type(Till().change(2, price=1), int)
synchronized(load)(1)  # E
or_none(load)("a", 1)  # E
Till().change(2)  # E
