# The wrapper takes one first argument and passes on another; the rest go through.
from typing import assert_type
from lib import signed_in


@signed_in
def avatar(user: int, size: int, *, round: bool = False) -> bytes: ...


def by_name(user: str) -> bytes: ...


assert_type(avatar("user-1", 32, round=True), bytes)
avatar(1, 32)  # E
avatar("user-1")  # E
signed_in(by_name)  # E
