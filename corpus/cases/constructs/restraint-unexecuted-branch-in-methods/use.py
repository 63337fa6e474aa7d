# Never seen in the run: the end of a loop, an except clause, a failed match and an else.
import re
from typing import assert_type
from lib import Shelf

shelf = Shelf("a")
assert_type(shelf.position("a"), int | None)
assert_type(shelf.edition("a"), int | str)
assert_type(shelf.series("a"), re.Match[str] | None)
assert_type(shelf.last(), str | None)
shelf.series("a").group()  # E
