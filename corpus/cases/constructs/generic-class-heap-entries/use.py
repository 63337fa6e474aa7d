# Each instance holds one type, kept inside heap entries.
from datetime import date
from typing import assert_type
from lib import Agenda


def client(days: Agenda[date], day: date) -> None:
    days.schedule(1, day)
    assert_type(days.take(), date)
    assert_type(days.due(3), list[date])
    days.schedule(1, "day")  # E
