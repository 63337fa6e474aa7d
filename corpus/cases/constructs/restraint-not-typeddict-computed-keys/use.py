# Constant keys appear, but so do computed keys and iteration.
from typing import assert_type
from lib import excess, limits


def client(usage: dict[str, int]) -> None:
    assert_type(limits("disk=1"), dict[str, int])
    assert_type(excess(usage), int)
    excess({"disk": 1})
    excess({"disk": "1"})  # E
