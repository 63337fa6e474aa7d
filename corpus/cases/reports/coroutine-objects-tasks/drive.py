import asyncio
import lib


async def main():
    oven = lib.Oven()
    print(await oven.start(30), await oven.longest([oven.bake(15), oven.bake(45)]))


asyncio.run(main())
