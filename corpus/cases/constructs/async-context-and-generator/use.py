# An async context manager, an async generator method and an awaited callback.
from typing import assert_type
from lib import Tuner


async def lookup(frequency: float) -> str: ...


def at_once(frequency: float) -> str: ...


async def client() -> None:
    async with Tuner("am") as tuner:
        assert_type(tuner, Tuner)
        async for frequency in tuner.sweep(2):
            assert_type(frequency, float)
        assert_type(await tuner.names(2, lookup), list[str])
        await tuner.names(2, at_once)  # E
        await tuner.sweep(2)  # E
