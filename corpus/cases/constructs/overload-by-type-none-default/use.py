# Branches on None and on class patterns.
from typing import assert_type
from lib import Headers, swap

assert_type(Headers("").get(), dict[str, str])
assert_type(Headers("").get("a"), str)
assert_type(swap(b"a"), int)
assert_type(swap(1), bytes)
swap("a")  # E
Headers("").get(1)  # E
