"""What is remembered of a function's calls: those that have ended, and those in progress."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    # Shapes on exit, outcome, shapes yielded and shapes sent.
    Ending = tuple[tuple[int | None, ...], str, frozenset[int], frozenset[int]]

_NOTHING: frozenset[int] = frozenset()


class Entry:
    """One combination of argument shapes, and how often it has led to each ending."""

    __slots__ = ("record", "shapes", "containers", "counts")

    def __init__(self, record: int, shapes: tuple[int, ...], containers: list[int]) -> None:
        self.record = record
        self.shapes = shapes
        self.containers = containers
        self.counts: dict[Ending, int] = {}


class OpenCall:
    """A call that has not ended. It knows its arguments by id, so as not to keep them alive."""

    def __init__(self, entry: Entry, values: list[Any], news_before: int) -> None:
        self.entry = entry
        self.ids = list(map(id, values))
        self.digest: object = None
        # The receiver gets a look on exit if it is its class's turn, or if the call brings news.
        self.receiver_is_due = False
        self.news_before = news_before
        # The receiver's attributes on entry, if the call may change them.
        self.receiver: dict[str, int] | None = None
        self.yielded = self.sent = _NOTHING
        # The variable that the next sent value goes to, unless later lines overwrite it.
        self.sent_to: str | None = None
        self.may_have_yielded_none = False
