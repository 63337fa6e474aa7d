# Inherited methods give what each subclass parses.
from typing import assert_type
from lib import Names, Ratio

assert_type(Ratio().attempt("1"), float | None)
assert_type(Names().attempt("1"), list[str] | None)
assert_type(Ratio().section("a=1"), dict[str, float])
Ratio().section("a=1")["a"].append("b")  # E
