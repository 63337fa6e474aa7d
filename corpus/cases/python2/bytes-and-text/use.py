# A str of Python 2 is bytes where the code shows it, and text elsewhere.
from typing import BinaryIO, assert_type

import lib

assert_type(lib.read_name(b"a"), str)
lib.read_name("a")  # E
lib.as_text(b"a")
lib.as_text("a")
assert_type(lib.letter("a"), bytes)
lib.envelope("a")  # E
lib.crc("a")  # E
assert_type(lib.attachment("a"), BinaryIO)
assert_type(lib.signature("a"), bytes)
assert_type(lib.shout("a"), str)
assert_type(lib.nearest(), float)
