# Locks, views, lazy iterators and hash objects, whose items the tracer must not consume.
from typing import assert_type
import lib

index = lib.Index("a")
assert_type(index.lock.acquire(), bool)
assert_type(list(index.entries()), list[tuple[str, int]])
assert_type(next(index.shouted()), str)
assert_type(next(index.numbered()), tuple[int, str])
assert_type(index.digest().hexdigest(), str)
assert_type(next(index.matches("a")).start(), int)
index.shouted()[0]  # E
