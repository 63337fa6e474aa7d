# A task as a result, and coroutines as the items of a list.
from typing import assert_type
import lib


async def client(oven: lib.Oven) -> None:
    assert_type(await oven.start(1), float)
    oven.start(1).cancel()
    assert_type(await oven.longest([oven.bake(1)]), float)
    await oven.longest([0.5])  # E
