# Empty containers neither blur nor forbid items.
from typing import assert_type
from lib import command, numbers, overlong

assert_type(numbers(""), list[int])
assert_type(overlong("a"), dict[str, int])
command("ls", ["-l"])
command("ls", 3)  # E
