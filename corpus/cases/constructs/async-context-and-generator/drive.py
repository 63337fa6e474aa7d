import asyncio
from lib import Tuner


async def directory(frequency):
    await asyncio.sleep(0)
    return f"radio {frequency}"


async def main():
    async with Tuner("fm") as tuner:
        print(await tuner.names(3, directory), await tuner.names(1, directory))


asyncio.run(main())
