# __enter__ gives something other than self; decorated managers are a method and a coroutine.
from typing import assert_type
from lib import Outline, Scratchpad, lease


async def client() -> None:
    with Scratchpad() as notes:
        assert_type(notes, dict[str, int])
    with Outline().indented(2) as margin:
        assert_type(margin, str)
    async with lease(5) as hours:
        assert_type(hours, float)
    Outline().indented("2")  # E
    next(Outline().indented())  # E
