# Old-style names under import aliases, quoted annotations and type comments all win over the run.
from fractions import Fraction
from typing import assert_type
from lib import Melody


def client(melody: Melody) -> None:
    Melody(("c", 62))
    assert_type(melody.pitches, list[int | str])
    assert_type(melody.key, str | None)
    assert_type(melody.title, str)
    assert_type(melody.transposed(1), Melody | None)
    assert_type(melody.beat(1, 0.5), float | Fraction)
    Melody.tempo = 90.5
    melody.tempo = 90.5  # E
    melody.transposed("up")  # E
