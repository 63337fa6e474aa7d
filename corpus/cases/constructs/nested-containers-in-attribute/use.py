# The collections module's containers are typed all the way down, although they start empty.
from collections import Counter
from typing import assert_type
from lib import League

league = League()
assert_type(league.results[2020], dict[str, list[int]])
assert_type(league.tables(), list[tuple[int, dict[str, float]]])
assert_type(league.appearances(), Counter[str])
league.results[2020]["a"].append("1")  # E
