# Attributes are read in a helper, and written on the items of a collection.
from dataclasses import dataclass
from typing import NamedTuple, assert_type
from lib import Canvas


class Size(NamedTuple):
    width: int
    height: int
    name: str


@dataclass
class Mask:
    name: str


canvas = Canvas()
assert_type(canvas.place(Size(1, 2, "a")), int)
canvas.rename([Mask("a")], "b")
canvas.place(Mask("a"))  # E
canvas.rename([Size(1, 2, "a")], "b")  # E
