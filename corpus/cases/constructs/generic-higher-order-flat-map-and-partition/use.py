# Callback parameters follow the items; results follow the callback.
from datetime import date
from fractions import Fraction
from typing import assert_type
from lib import flat_map, partition


def shares(day: date) -> list[Fraction]: ...


def is_past(day: date) -> bool: ...


def client(days: list[date], names: list[str]) -> None:
    assert_type(flat_map(shares, days), list[Fraction])
    assert_type(partition(is_past, days), tuple[list[date], list[date]])
    flat_map(shares, names)  # E
    partition(is_past, names)  # E
