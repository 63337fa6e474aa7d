# Two nests with one kind of leaf each: a recursive generator method, and a dict of dicts.
from typing import assert_type
from lib import Menu, disk_usage

assert_type(next(Menu().titles([[[[[[["a"]]]]], "b"]])), str)
assert_type(disk_usage({"a": {"b": {"c": {"d": {"e": {"f": 1}}}}}}), int)
Menu().titles([["a", [1]]])  # E
disk_usage({"a": {"b": "big"}})  # E
