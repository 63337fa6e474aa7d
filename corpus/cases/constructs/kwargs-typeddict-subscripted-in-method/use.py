# Keywords read through constant keys each have their own type.
from typing import assert_type
from lib import Pager

assert_type(Pager().render("a", width=3), list[str])
Pager().render("a", width=3, prefix="#", limit=2)
Pager().render("a", limit=2)  # E
Pager().render("a", width="3")  # E
Pager().render("a", width=3, prefix=1)  # E
