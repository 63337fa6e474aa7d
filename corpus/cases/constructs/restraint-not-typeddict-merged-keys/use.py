# Some keys are constants, but others are data, so these are no records.
from collections.abc import Mapping
from typing import assert_type
from lib import Request, shares


def client(extra: Mapping[str, str], sizes: dict[str, int]) -> None:
    assert_type(Request("a").headers(extra), dict[str, str])
    assert_type(shares(sizes), dict[str, float])
    shares({"total": 1, "cached": 1})
    shares({"total": "1"})  # E
