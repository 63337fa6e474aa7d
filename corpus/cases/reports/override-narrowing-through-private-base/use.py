# Overrides accept what a grandparent or a standard-library base accepts.
from typing import assert_type
from lib import Audited, Links

assert_type(Audited().put(1, 5), int)
Links().handle_starttag("input", [("disabled", None)])
Audited().put("a", "soon")  # E
