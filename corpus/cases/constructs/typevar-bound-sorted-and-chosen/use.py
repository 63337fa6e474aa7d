# Events come back as their own subclass.
from typing import assert_type
from lib import Event, later, timeline


class Scroll(Event): ...


assert_type(timeline([Scroll(1)]), list[Scroll])
assert_type(later(Scroll(1), Scroll(2)), Scroll)
timeline([1])  # E
later("a", "b")  # E
