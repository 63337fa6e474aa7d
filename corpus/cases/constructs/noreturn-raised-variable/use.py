# A raising method and a function that ends in sys.exit never return.
from typing import assert_type
from lib import Parser, abort

assert_type(Parser().number("1"), float)


def client(parser: Parser, a: str | None, b: int | None) -> None:
    if a is None:
        parser.fail("a")
    if b is None:
        abort(2)
    assert_type(a, str)
    assert_type(b, int)
    parser.fail(1)  # E
