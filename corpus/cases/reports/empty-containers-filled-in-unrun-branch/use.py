# A list that was always empty is typed from the source; empty inner lists blur nothing.
from typing import assert_type
import lib

linter = lib.Linter({1, 2})
assert_type(linter.long_lines("a"), list[tuple[int, str]])
assert_type(linter.words_by_line("a"), dict[int, list[str]])
lib.Linter(3)  # E
