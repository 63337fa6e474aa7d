# Properties made by calling property(), and a getter that gives more than its setter takes.
from typing import assert_type
import lib


def client(lamp: lib.Lamp) -> None:
    assert_type(lamp.level, float)
    assert_type(lamp.lit, bool)
    assert_type(lamp.room, str | None)
    lamp.level = 0.25
    lamp.room = "attic"
    lamp.level = "dim"  # E
    lamp.lit = True  # E
