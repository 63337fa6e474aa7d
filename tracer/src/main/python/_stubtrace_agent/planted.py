"""The values that came out of a mock or a patch, which say nothing of the real program.

They are known by identity, so they are recognized however far they travel, and nothing that is
computed from them is. To keep no object alive, the table holds an id and a mark that tells the
value from most later ones at the same address. A mistake costs one observation.
"""

from __future__ import annotations

from itertools import islice
from types import FunctionType

from . import bytecode
from .introspection import class_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from types import FrameType
    from typing import Any

_MOST_REMEMBERED = 4096
_ITEMS_IN_A_MARK = 4
_ATOMS = frozenset(map(id, (str, bytes, int, float)))
_COLLECTIONS = frozenset(map(id, (list, tuple, set, frozenset, dict)))
_SINGLETONS = frozenset(map(id, (None, True, False, ())))


def is_atom(value: object) -> bool:
    return id(class_of(value)) in _ATOMS


def is_collection(value: object) -> bool:
    return id(class_of(value)) in _COLLECTIONS


def is_singleton(value: object) -> bool:
    """The whole program shares these, so their identity does not tell where they came from."""
    return id(value) in _SINGLETONS


class Planted:
    def __init__(self) -> None:
        self.is_in_use = False
        self.marks: dict[int, object] = {}
        # The ids of the code of functions that a test has passed since it last planted them.
        self.callbacks: set[int] = set()
        # Those that a test has set somewhere, but that no mock or replacement has returned.
        self._only_set: set[int] = set()
        # By the ids of a frame and its code: the singletons that were returned during that call.
        self._singletons: dict[tuple[int, int], set[int]] = {}

    def holds(self, value: object) -> bool:
        return id(value) in self.marks and self.marks.get(id(value)) == _mark(value)

    def add(self, value: object, was_returned: bool) -> None:
        if len(self.marks) >= _MOST_REMEMBERED:
            self.clear()
        if was_returned:
            self._only_set.discard(id(value))
        elif not self.holds(value):
            self._only_set.add(id(value))
        self.marks[id(value)] = _mark(value)
        self.is_in_use = True

    def add_singleton(self, value: object, open_frames: Iterable[FrameType]) -> None:
        """It is planted only as the result of the calls that are open now."""
        if len(self._singletons) >= _MOST_REMEMBERED:
            self._singletons.clear()
        for frame in open_frames:
            self._singletons.setdefault((id(frame), id(frame.f_code)), set()).add(id(value))
        self.is_in_use = True

    def is_result_of(self, frame: FrameType, offset: int, value: object) -> bool:
        """Whether a call ends with a planted value. Ask once, since this forgets the call."""
        if self._singletons:
            if id(value) in self._singletons.pop((id(frame), id(frame.f_code)), ()):
                return not bytecode.returns_constant(frame.f_code, offset)
        return self.holds(value)

    def note_passed(self, arguments: list[Any]) -> None:
        """What a test has set on a mock or patched in, it may also pass as a real argument."""
        for argument in arguments:
            if id(argument) in self._only_set:
                self.marks.pop(id(argument), None)
            if class_of(argument) is FunctionType:
                self.callbacks.add(id(argument.__code__))

    def clear(self) -> None:
        self.is_in_use = False
        self.marks.clear()
        self._only_set.clear()
        self._singletons.clear()


def _mark(value: Any) -> object:
    if is_collection(value):
        first_items: Iterable[object] = islice(value, _ITEMS_IN_A_MARK)
        return (id(class_of(value)), len(value), *map(id, first_items))
    return (id(class_of(value)), hash(value) if is_atom(value) else None)
