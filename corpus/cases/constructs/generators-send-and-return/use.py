# What is yielded, sent and returned.
from typing import assert_type
from lib import assemble, runs

assert_type(next(runs("a")), tuple[str, int])
assert_type(assemble(1).send(b"a"), int)


def relay():
    text = yield from assemble(2)
    assert_type(text, str)


assemble(1).send("a")  # E
len(runs("a"))  # E
