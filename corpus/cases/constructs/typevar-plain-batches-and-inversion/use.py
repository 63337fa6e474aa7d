# Values pass untouched into a yielded list, a dict comprehension and a nested list.
from datetime import date
from pathlib import Path
from typing import assert_type
from lib import Grid, batches, inverted, required


def client(day: date, days: set[date], diary: dict[date, Path]) -> None:
    assert_type(next(batches(days, 2)), list[date])
    assert_type(inverted(diary), dict[Path, date])
    assert_type(required(day, "day"), date)
    assert_type(Grid().filled(day, 2), list[list[date]])
    batches(day, 2)  # E
    Grid().filled(day, day)  # E
