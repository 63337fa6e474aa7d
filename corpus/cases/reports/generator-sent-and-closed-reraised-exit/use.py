# Closing or throwing into a generator yields nothing new.
from typing import assert_type
from lib import backoff, window

view = window(1)
assert_type(view.send(b"a"), str)
view.close()
assert_type(next(backoff(1.5)), float)
view.send(1)  # E
window("1")  # E
