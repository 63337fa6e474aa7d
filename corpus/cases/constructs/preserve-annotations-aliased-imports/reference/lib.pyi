import fractions
from collections.abc import Sequence
from typing import ClassVar
Pitch = int | str
class Melody:
    tempo: ClassVar[float]
    pitches: list[Pitch]
    title: str
    key: str | None
    def __init__(self, pitches: Sequence[Pitch], title: str = "") -> None: ...
    def transposed(self, steps: int) -> Melody | None: ...
    def beat(self, index: int, swing: float) -> float | fractions.Fraction: ...
