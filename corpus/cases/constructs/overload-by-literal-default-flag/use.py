# Flags of methods decide the result.
from typing import assert_type
from lib import Reply


def client(reply: Reply, flag: bool) -> None:
    assert_type(reply.content(), str)
    assert_type(reply.content(decode=False), bytes)
    assert_type(reply.find("a"), int)
    assert_type(reply.find("a", many=True), list[int])
    either: str | bytes = reply.content(decode=flag)
    reply.content(False)  # E
