# Siblings used through their base: new subclasses are accepted.
from typing import assert_type
from lib import Token, Word, fits, line_width, scan


class Space(Token): ...


token: Token = scan("a")
assert_type(fits(Space(" "), 1), bool)
assert_type(line_width([Space(" "), Word("a")]), int)
fits("a", 1)  # E
word: Word = scan("a")  # E
