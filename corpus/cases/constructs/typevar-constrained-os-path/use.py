# Text or bytes throughout, never mixed.
from typing import assert_type
from lib import header, sibling


def client(text: str, raw: bytes) -> None:
    assert_type(sibling(text, text), str)
    assert_type(sibling(raw, raw), bytes)
    assert_type(header(raw, raw), tuple[bytes, bytes])
    sibling(text, raw)  # E
    header(raw, text)  # E
