import contextlib
from typing import Any
from lib import Pool

print(Pool(2).label("A"))
wrong: Any
for wrong in ("2", None, [2]):
    with contextlib.suppress(ValueError):
        Pool(wrong)
for wrong in (3, None):
    with contextlib.suppress(AttributeError):
        Pool(1).label(wrong)
