# True implies a type for the first two only, and False says nothing about is_name.
from typing import assert_type
from lib import is_binary, is_blank, is_name


def client(a: bytes | int, b: str | int, c: str | int) -> None:
    if is_binary(a):
        a.decode()
    if is_name(b):
        assert_type(b, str)
    else:
        b.bit_length()  # E
    if is_blank(c):
        c.upper()  # E
