# A class goes in, and a list of its instances comes out: made by a class method, or filtered.
from typing import assert_type
from lib import Archer, Army, Unit


class Scout(Unit): ...


army = Army()
assert_type(army.recruit(Scout, 1), list[Scout])
assert_type(army.all_of(Scout), list[Scout])
assert_type(army.all_of(Archer), list[Archer])
army.recruit(Scout(), 1)  # E
army.recruit(str, 1)  # E
