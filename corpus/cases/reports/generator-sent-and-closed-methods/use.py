# A generator that only receives, and one that is thrown into.
from typing import assert_type
import lib

pipeline = lib.Pipeline()
assert_type(pipeline.sink().send(b"a"), None)
pipeline.sink().close()
assert_type(next(pipeline.attempts(1)), float)
assert_type(pipeline.lines, list[str])
pipeline.sink().send("a")  # E
