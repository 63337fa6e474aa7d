# Closed sets written as a module constant, a match statement and an if chain with else.
from typing import assert_type
from lib import Washer

washer = Washer("turbo")
assert_type(washer.minutes("silk"), int)
assert_type(washer.rinse(2), int)
Washer("fast")  # E
washer.minutes("denim")  # E
washer.rinse(3)  # E
