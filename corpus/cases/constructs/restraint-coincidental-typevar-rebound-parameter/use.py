# The parameter is rebound before it is returned; topic matched item by accident.
from typing import assert_type
from lib import canonical, noted


def client(word: str, number: int) -> None:
    either: int | str = canonical(word)
    assert_type(noted(word, number), int)
    assert_type(noted(number, word), str)
    canonical(word).upper()  # E
