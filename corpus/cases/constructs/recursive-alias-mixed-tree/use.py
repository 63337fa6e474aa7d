# A recursive generator takes any depth, but only these leaves.
from typing import assert_type
from lib import leaves

assert_type(next(leaves(1)), str)
leaves([[[[[[{"a": {"b": {"c": [[1, "x"]]}}}]]]]]])
leaves([[1j]])  # E
leaves({"a": {1, 2}})  # E
