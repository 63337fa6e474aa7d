import asyncio
from lib import Outline, Scratchpad, lease

with Scratchpad() as notes:
    notes["words"] = 12
outline = Outline()
with outline.indented() as one, outline.indented(3) as two:
    print(repr(one), repr(two))


async def main():
    async with lease(90) as hours:
        print(hours)


asyncio.run(main())
