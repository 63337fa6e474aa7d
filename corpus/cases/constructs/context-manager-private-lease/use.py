# A private manager class and a @contextmanager method type their `as` targets.
from typing import assert_type
from lib import Ports

with Ports(1).lease() as port:
    assert_type(port, int)
with Ports(1).address("a") as address:
    assert_type(address, tuple[str, int])
next(Ports(1).address("a"))  # E
Ports(1).address(2)  # E
