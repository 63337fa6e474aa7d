# Neither a lazy list subclass nor its metaclass may be woken (drive.py checks).
from typing import assert_type
from lib import label, lazy, wakings

assert_type(label("a", lazy(lambda: [1])), str)
assert_type(wakings(), int)
label(1, lazy(lambda: [1]))  # E
lazy([1])  # E
