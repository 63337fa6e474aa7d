# Methods ask for no more than they, and the helpers they call, need.
from collections.abc import Mapping
from typing import assert_type
from lib import Greenhouse


def client(house: Greenhouse, needs: Mapping[str, int], log: dict[str, int]) -> None:
    assert_type(house.plant(name for name in "ab"), list[str])
    house.plant(frozenset({"a"}))
    assert_type(house.warming((1.5, 2.5)), bool)
    assert_type(house.litres("a", needs), int)
    house.water("a", log)
    house.plant([1])  # E
    house.warming({1.5})  # E
    house.warming(iter([1.5]))  # E
    house.water("a", needs)  # E
