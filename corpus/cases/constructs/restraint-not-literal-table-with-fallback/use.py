# Comparisons with constants that leave other values welcome.
from typing import assert_type
from lib import account, plural, reason


def client(word: str, status: int) -> None:
    assert_type(plural(word), str)
    assert_type(account(word), str)
    assert_type(reason(status), str)
    account(status)  # E
