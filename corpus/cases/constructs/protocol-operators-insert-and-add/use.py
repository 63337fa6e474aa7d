# Only < or + is needed, and the operand's type comes back.
from typing import assert_type
from lib import doubled, insert_sorted


class Rank:
    def __lt__(self, other: "Rank") -> bool: ...


class Mass:
    def __add__(self, other: "Mass") -> "Mass": ...


assert_type(insert_sorted([Rank()], Rank()), list[Rank])
assert_type(doubled(Mass(), 2), Mass)
doubled(Rank(), 2)  # E
insert_sorted([Mass()], Mass())  # E
