# Rejected by a helper's ValueError, by an AttributeError and by NotImplemented.
from typing import assert_type
import lib

timer = lib.Timer(1)
assert_type(timer.minutes, int)
assert_type(timer + timer, lib.Timer)
lib.Timer("3")  # E
timer.rename(7)  # E
print(timer + 1.5)  # E
