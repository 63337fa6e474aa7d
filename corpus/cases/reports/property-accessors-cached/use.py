# Properties made by calling property(), and a setter wider than its getter.
from typing import assert_type
from lib import Page

page = Page("a")
assert_type(page.body, str)
assert_type(page.size, int)
assert_type(page.limit, int)
assert_type(page.letters, frozenset[str])
page.body = "b"
page.limit = "5"
page.body = 1  # E
page.size = 1  # E
