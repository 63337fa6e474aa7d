# int mixed with float is float; pure ints stay int.
from typing import assert_type
from lib import Odometer, halvings, pages

meter = Odometer()
assert_type(meter.move(1, 2.5), float)
total: float = meter.total
assert_type(halvings(1.5), int)
assert_type(pages(1, 2), int)
whole: int = Odometer().total  # E
halvings(1j)  # E
pages(1.5, 2)  # E
