# Methods that end in sys.exit, or in one another, never return.
from typing import assert_type
from lib import Shell


def client(shell: Shell, name: str | None, size: int | None) -> None:
    assert_type(shell.ratio("1"), float)
    if name is None:
        shell.quit(1)
    if size is None:
        shell.abort("no size")
    assert_type(name, str)
    assert_type(size, int)
    shell.ratio(1)  # E
