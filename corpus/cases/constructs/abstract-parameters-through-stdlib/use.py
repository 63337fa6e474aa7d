# Parameters ask for no more than the body and its callees need.
from types import MappingProxyType
from typing import assert_type
from lib import bracket, bump, lightest, resolve

assert_type(lightest((w for w in ["a"]), 1), list[int])
assert_type(bracket(range(5), 2), int)
assert_type(resolve(MappingProxyType({"a": "b"}), "a"), str)
lightest([1], 1)  # E
bracket({1, 2}, 1)  # E
bump(MappingProxyType({"a": 1}), "a")  # E
