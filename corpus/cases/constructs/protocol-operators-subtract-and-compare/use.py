# Only -, > or len() is asked of the values.
from typing import assert_type
from lib import champion, gaps, is_crowded


class Angle:
    def __sub__(self, other: "Angle") -> "Angle": ...


class Score:
    def __gt__(self, other: "Score") -> bool: ...


class Queue:
    def __len__(self) -> int: ...


def client(angles: list[Angle], scores: list[Score], angle: Angle, score: Score) -> None:
    assert_type(gaps(angles), list[Angle])
    assert_type(champion(score, score, score), Score)
    assert_type(is_crowded(Queue()), bool)
    gaps(scores)  # E
    champion(angle, angle)  # E
    is_crowded(score)  # E
