import asyncio


class Feed:
    def __init__(self, text):
        self._lines = text.splitlines()

    async def pull(self):
        await asyncio.sleep(0)
        try:
            return self._lines.pop(0).encode()
        except IndexError:
            return None

    async def sizes(self):
        while (line := await self.pull()) is not None:
            yield len(line)


async def poll(probe, tries):
    while tries:
        reply = await probe(tries)
        if reply.startswith("ok"):
            return True
        tries -= 1
    return False
