# The wrapper supplies the first argument from a local.
import io
from typing import assert_type
from lib import buffered


@buffered
def table(out: io.StringIO, rows: int, *, wide: bool = False) -> bytes: ...


def other(out: int, rows: int) -> bytes: ...


assert_type(table(2, wide=True), bytes)
table("2")  # E
table(io.StringIO(), 2)  # E
buffered(other)  # E
