# callable_iterator, dict_values, HASH, lock and frame need their typeshed names.
from types import FrameType
from typing import assert_type
from lib import guard, hasher, here, lengths, line_of, words

for match in words("a"):
    assert_type(match.group(), str)
for size in lengths("a"):
    assert_type(size, int)
assert_type(hasher(b"a").hexdigest(), str)
assert_type(guard().locked(), bool)
assert_type(here(), FrameType)
lengths("a")[0]  # E
line_of("frame")  # E
