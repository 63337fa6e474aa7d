# int and float meet in an attribute and inside lists; counters and flags keep their own types.
from typing import assert_type
from lib import Tank

tank = Tank(1.5)
assert_type(tank.fills, int)
assert_type(tank.bottles(), int)
assert_type(tank.fill(2), bool)
level: float = tank.litres
left: float = tank.doses([0.5, 2])[0]
whole: int = tank.litres  # E
tank.fill(1j)  # E
tank.fill(1, 0.5)  # E
