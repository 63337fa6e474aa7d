# Items pass through standard-library helpers untouched.
from datetime import date
from fractions import Fraction
from typing import assert_type
from lib import batches, invert, tail


def client(days: list[date], table: dict[date, Fraction]) -> None:
    assert_type(next(batches(days, 2)), list[date])
    assert_type(tail(days, 1), list[date])
    assert_type(invert(table), dict[Fraction, date])
    tail(3, 1)  # E
