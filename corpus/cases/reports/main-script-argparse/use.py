# The module only ever ran as the main script of a child process.
from typing import assert_type
from lib import Summary, main, show

assert_type(Summary.of("a").words, int)
assert_type(show(Summary(1)), str)
assert_type(main(), int)
show("a")  # E
Summary.of(1)  # E
