import asyncio
from lib import Client, as_text


async def main():
    client = Client()
    print(await client.get("a"), await client.spawn("b"), await as_text(client.get("c")))


asyncio.run(main())
