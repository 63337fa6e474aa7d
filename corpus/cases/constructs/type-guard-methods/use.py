# Methods narrow too, by an early return or a tuple of classes; a negated test does not.
from typing import assert_type
from lib import Comma, Grammar, Number


def client(grammar: Grammar, token: Number | Comma, data: bytes | bytearray | str) -> None:
    if grammar.is_operand(token):
        assert_type(token, Number)
    if Grammar.is_binary(data):
        data.hex()
    if grammar.is_skippable(token):
        print(token.value)  # E
