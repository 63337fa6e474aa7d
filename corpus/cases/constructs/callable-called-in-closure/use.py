# A callback called from a nested helper, and a returned lambda.
from typing import assert_type
from lib import expand, matcher


def text(name: str) -> str: ...


def size(name: str) -> int: ...


def both(name: str, default: str) -> str: ...


assert_type(expand("$a", text), str)
assert_type(matcher("a")("b"), bool)
expand("$a", size)  # E
expand("$a", both)  # E
matcher("a")(1)  # E
