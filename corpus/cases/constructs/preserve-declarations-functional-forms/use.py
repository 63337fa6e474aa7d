# Private type variables, call-form declarations and overloaded methods are carried over.
from typing import assert_type
from lib import Header, Replay, Span, peek


def client(replay: Replay[bytes], header: Header) -> None:
    assert_type(peek(replay), bytes)
    assert_type(replay.take(), bytes)
    assert_type(replay.take(2), list[bytes])
    assert_type(replay.span(header), Span)
    assert_type(replay.span(header).end, float)
    assert_type(header["content-type"], str)
    peek("text")  # E


class Longer(Replay[int]):
    def span(self, header: Header) -> Span: ...  # E
