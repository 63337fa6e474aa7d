# Unions made by `and`, `or`, try/except and conditional expressions.
from typing import assert_type
from lib import byte_size, coerce, port_of

assert_type(port_of("a"), int | None)
assert_type(coerce("a"), int | list[str] | None)


def client(body: str | bytes, encoding: str | None) -> None:
    assert_type(byte_size(body, encoding), int)


byte_size(None)  # E
byte_size("a", 8)  # E
