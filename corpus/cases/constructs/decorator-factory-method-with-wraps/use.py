# A method that makes signature-preserving decorators.
from typing import assert_type
from lib import Meter


@Meter().counted("a")
def load(path: str, *, size: int) -> list[bytes]: ...


assert_type(load("a", size=1), list[bytes])
load("a")  # E
load(1, size=1)  # E
Meter().counted(1)  # E
