# Starred parameters have the type of one item; kinds are kept.
from typing import assert_type
from lib import Site

site = Site("r", "a", "b", "c")
assert_type(site.url("a", slash=True, top=3), str)
Site(root="r")  # E
site.url(3)  # E
site.url(top="3")  # E
