# A guard on the items' classes turns look-alikes away.
from typing import assert_type
from lib import Code, Text, render


class Quote(Text): ...


class Mail:
    body: str = ""


assert_type(render([Quote("a"), Code("b")]), str)
render([Mail()])  # E
