import typing as t
from collections.abc import Sequence as Series

if t.TYPE_CHECKING:
    import fractions
Pitch = t.Union[int, str]


class Melody:
    tempo: t.ClassVar[float] = 120

    def __init__(self, pitches: Series[Pitch], title=""):
        self.pitches: t.List[Pitch] = list(pitches)
        self.title = title.strip()
        self.key = None  # type: t.Optional[str]

    def transposed(self, steps) -> "t.Optional[Melody]":
        return Melody([int(pitch) + steps for pitch in self.pitches])

    def beat(self, index, swing):
        # type: (int, float) -> t.Union[float, fractions.Fraction]
        return index + swing
