import asyncio


class Client:
    async def _request(self, verb, path):
        await asyncio.sleep(0)
        return (verb + path).encode()

    def get(self, path):
        return self._request("GET", path.lower())

    def spawn(self, path):
        return asyncio.create_task(self.get(path))


async def as_text(pending):
    body = await asyncio.wait_for(pending, 30)
    return body.decode()
