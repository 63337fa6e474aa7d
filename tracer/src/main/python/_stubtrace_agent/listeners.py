"""Code whose returns are of interest, although its calls are not recorded."""

from __future__ import annotations

from .identity import Evictions

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from types import CodeType, FrameType

    # Takes a frame that is returning or yielding, and the value. True means that it need not hear
    # of that code again until it is rearmed.
    Listener = Callable[[FrameType, object], bool | None]


class Listeners:
    def __init__(self) -> None:
        # By the id of a code object.
        self.by_code: dict[int, Listener] = {}
        self._hook: Callable[[CodeType], None] | None = None
        self._unarmed: list[CodeType] = []
        self._evictions = Evictions(self.by_code)

    def add(self, code: CodeType, listener: Listener) -> None:
        self.by_code[id(code)] = listener
        self._evictions.register(code)
        self.arm(code)

    def arm(self, code: CodeType | None) -> None:
        if code and self._hook:
            self._hook(code)
        elif code:
            self._unarmed.append(code)

    def connect(self, hook: Callable[[CodeType], None] | None) -> None:
        """The hook makes the interpreter report the returns of some code."""
        self._hook = hook
        while hook and self._unarmed:
            hook(self._unarmed.pop())
