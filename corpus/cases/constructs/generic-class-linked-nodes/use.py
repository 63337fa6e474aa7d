# The items live in a private node class.
from datetime import date
from typing import assert_type
from lib import Chain


def client(day: date) -> None:
    chain = Chain(day)
    chain.prepend(day)
    assert_type(chain.first, date)
    assert_type(list(chain), list[date])
    chain.prepend(1)  # E
