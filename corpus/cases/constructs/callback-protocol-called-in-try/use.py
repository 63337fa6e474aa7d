# Keyword names used in the call belong to the callback's type.
from typing import assert_type
from lib import Uploader


def good(block: bytes, last: bool, remaining: int) -> None: ...


def renamed(block: bytes, left: int, last: bool) -> None: ...


def mistyped(block: bytes, *, remaining: str, last: bool) -> None: ...


assert_type(Uploader().send(b"a", good), int)
Uploader().send(b"a", renamed)  # E
Uploader().send(b"a", mistyped)  # E
