import contextlib
from lib import Schema

for text in ("a,,b", "vx,"):
    with contextlib.suppress(ValueError):
        Schema().require(text)
    with contextlib.suppress(ValueError):
        Schema().version(text)
