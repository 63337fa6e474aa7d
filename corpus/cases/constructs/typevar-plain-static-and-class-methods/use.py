# Values flow through unpacking, a filter and try/except.
from datetime import date
from typing import assert_type
from lib import Pick, dig


def client(days: list[date], table: dict[str, date], day: date) -> None:
    assert_type(Pick.only(days), date)
    assert_type(Pick.unique(days), list[date])
    assert_type(dig(table, "k", day), date)
    Pick.only(day)  # E
