# A method makes the decorator, and the wrapper does without functools.wraps.
from typing import assert_type
from lib import Metrics

metrics = Metrics()


@metrics.counted("load", 2)
def load(path: str, *, strict: bool) -> set[bytes]: ...


assert_type(load("a", strict=True), set[bytes])
load("a")  # E
load(1, strict=True)  # E
metrics.counted(1)  # E
