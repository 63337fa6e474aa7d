# Slices and + keep the kind of sequence.
from typing import assert_type
from lib import padded, without


def client(text: str, numbers: list[int], row: tuple[int, ...]) -> None:
    assert_type(padded(text, text, 1), str)
    shorter: list[int] = without(numbers, 0)
    longer: tuple[int, ...] = padded(row, row, 3)
    padded(numbers, text, 1)  # E
    wrong: str = without(numbers, 0)  # E
