# Records built with dict() and read as items of a list.
from typing import assert_type
from lib import inspect, invoice

assert_type(inspect("a")["name"], str)
assert_type(inspect("a")["depth"], int)
assert_type(invoice([{"item": "a", "cents": 1}]), int)
invoice([{"item": "a", "cents": 1, "count": 2}])
inspect("a")["size"]  # E
invoice([{"item": "a"}])  # E
invoice([{"item": 1, "cents": 1}])  # E
