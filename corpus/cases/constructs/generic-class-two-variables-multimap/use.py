# Keys and values vary independently between instances.
from datetime import date
from fractions import Fraction
from typing import assert_type
from lib import MultiMap


def client(pairs: list[tuple[date, Fraction]], day: date, share: Fraction) -> None:
    table = MultiMap(pairs)
    table.add(day, share)
    assert_type(table.latest(day), Fraction | None)
    assert_type(table.sizes(), dict[date, int])
    table.add(day, day)  # E
    table.add(share, share)  # E
