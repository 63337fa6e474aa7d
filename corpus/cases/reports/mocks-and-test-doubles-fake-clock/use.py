# Doubles leak into neither attributes nor containers.
from typing import assert_type
from lib import Clock, Timer, latest

timer = Timer(Clock())
assert_type(timer.elapsed(), float)
assert_type(timer.clock.now(), float)
assert_type(latest([Clock()]), float)
Timer(1.5)  # E
latest([1.5])  # E
