# Coroutine methods, an async generator and an awaited callback.
from typing import assert_type
from lib import Feed, poll


async def remote(left: int) -> str: ...


def local(left: int) -> str: ...


async def client(feed: Feed) -> None:
    assert_type(await feed.pull(), bytes | None)
    async for size in feed.sizes():
        assert_type(size, int)
    assert_type(await poll(remote, 1), bool)
    await poll(local, 1)  # E
    await feed.sizes()  # E
