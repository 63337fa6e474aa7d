# Computed constants are Final, but not an upper-case name that a function rebinds.
# What only a class method writes is a ClassVar; what instances overwrite is not.
import re
from typing import assert_type
from lib import VERBOSE, VOWELS, WORD, Dialect

assert_type(WORD, re.Pattern[str])
assert_type(VOWELS, frozenset[str])
VERBOSE = True
Dialect.latest = "west"
dialect = Dialect("east")
dialect.greeting = "hi"
VOWELS = frozenset("y")  # E
dialect.latest = "east"  # E
