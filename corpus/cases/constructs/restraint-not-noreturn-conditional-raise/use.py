# Every traced call raised, but the loops have ways out.
from typing import assert_type
from lib import Schema


def first(schema: Schema, name: str | None) -> None:
    assert_type(schema.require("a"), None)
    name.lower()  # E


def second(schema: Schema, name: str | None) -> None:
    assert_type(schema.version("v1"), int)
    name.lower()  # E
