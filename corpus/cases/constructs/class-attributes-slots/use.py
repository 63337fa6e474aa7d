# Slots, a link to the same class, and an attribute that is set from outside the class.
from typing import assert_type
from lib import Station


def client(station: Station) -> None:
    assert_type(station.name, str)
    assert_type(station.following, Station | None)
    assert_type(station.exits, dict[str, int])
    assert_type(station.closed_for, str | None)
    assert_type(station.is_terminus, bool)
    assert_type(station.fare(2), float)
    station.is_terminus = True  # E
    station.following = "mill"  # E
