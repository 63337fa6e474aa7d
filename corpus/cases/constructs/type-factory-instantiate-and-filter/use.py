# A class goes in; instances of that class come out.
from typing import assert_type
from lib import Machine, Part


class Horn(Part): ...


assert_type(Machine().fit(Horn), Horn)
assert_type(Machine().every(Horn), list[Horn])
Machine().fit(Horn())  # E
Machine().fit(int)  # E
