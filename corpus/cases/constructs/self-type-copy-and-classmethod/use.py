# Copies and type(self) follow the receiver; a named class does not.
from typing import assert_type
from lib import Style


class Thin(Style): ...


assert_type(Thin(1).scaled(2), Thin)
assert_type(Thin(1) + 1, Thin)
assert_type(Thin.parse("1"), Thin)
thin: Thin = Thin(1).base()  # E
