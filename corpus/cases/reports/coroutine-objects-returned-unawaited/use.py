# Plain methods that hand back coroutines and tasks.
from typing import assert_type
from lib import Client, as_text


async def main(client: Client) -> None:
    assert_type(await client.get("a"), bytes)
    assert_type(await client.spawn("a"), bytes)
    client.spawn("a").cancel()
    assert_type(await as_text(client.get("a")), str)
    client.get("a").decode()  # E
    await as_text(b"a")  # E
