import asyncio
from lib import Feed, poll


async def probe(left):
    return "ok" if left < 2 else "busy"


async def main():
    print([n async for n in Feed("a\nbc").sizes()], await poll(probe, 3), await poll(probe, 0))


asyncio.run(main())
