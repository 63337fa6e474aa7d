# type(self), __class__, a copy and a list of cls(...) all follow the receiver.
from typing import assert_type
from lib import Colour, Ink


class Dye(Colour): ...


assert_type(Dye(1).lighter(), Dye)
assert_type(~Dye(1), Dye)
assert_type(Dye(1).faded(), Dye)
assert_type(Dye.ramp(2), list[Dye])
assert_type(Dye.black(), Colour)
Ink.black().cost()  # E
