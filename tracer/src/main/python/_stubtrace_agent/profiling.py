"""Events from `sys.setprofile`, on Python 3.11 and older.

The hook cannot be switched off for one function, so most of the time it only looks one up and
returns. It is told neither which exception left a frame, nor a yield from a return.
"""

from __future__ import annotations

import sys
import threading
from _thread import get_ident
from opcode import opmap
from sys import getprofile, setprofile

from . import bytecode
from .faults import Faults
from .functions import Function
from .identity import Evictions
from .recorder import Recorder
from .scope import FOREIGN

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from types import FrameType
    from typing import Any

    Hook = Callable[[FrameType, str, Any], None]

# A sleeping function gets another look after this many calls.
_CALLS_BETWEEN_LOOKS = 1000
_YIELD_VALUE, _YIELD_FROM = opmap["YIELD_VALUE"], opmap.get("YIELD_FROM")
_UNKNOWN, _UNTRACED, _DRIVER, _MODULE = range(4)
# Comparing these takes three levels of the stack, and so fails while there is room to react.
_PROBE, _SAME_PROBE = [[[0]]], [[[0]]]


class Hooks:
    def __init__(self, recorder: Recorder, faults: Faults) -> None:
        self._recorder = recorder
        self._faults = faults
        self._calls = recorder.calls
        self._pacer = recorder.pacer
        self._functions = recorder.functions.by_code
        # What each code object that is no observed function means to the hook.
        self._roles: dict[int, int] = {}
        self._evictions = Evictions(self._roles)
        self._thrown_into: dict[int, int] = {}
        self._installed = False
        self._hook = self._make_hook()

    def install(self) -> None:
        if getprofile() is not None:
            raise RuntimeError("a profiler holds sys.setprofile")
        self._installed = True
        threading.setprofile(self._hook)
        setprofile(self._hook)

    def remove(self) -> None:
        """Other threads drop the hook when they next meet code that it does not know."""
        if self._installed:
            self._installed = False
            self._functions.clear()
            self._roles.clear()
            threading.setprofile(None)
            if getprofile() is self._hook:
                setprofile(None)

    def before_fork(self) -> None:
        """The child inherits the hook."""

    def _make_hook(self) -> Hook:
        function_of, role_of = self._functions.get, self._roles.get

        def hook(frame: Any, event: str, value: Any) -> None:
            try:
                if event == "call":
                    _PROBE == _SAME_PROBE  # pyright: ignore[reportUnusedExpression]
                    function = function_of(id(frame.f_code))
                    if function is None:
                        if role_of(id(frame.f_code)) != _UNTRACED:
                            self._on_other_call(frame)
                    elif function.asleep:
                        function.skipped += 1
                        if function.skipped > _CALLS_BETWEEN_LOOKS or _site(frame) not in function.callers:
                            self._pacer.wake(function)
                            self._on_call(function, frame)
                    else:
                        self._on_call(function, frame)
                elif event == "return":
                    function = function_of(id(frame.f_code))
                    if function is None:
                        if role_of(id(frame.f_code)) == _MODULE:
                            self._recorder.module_ended(frame)
                    elif function.open_calls or frame.f_lasti not in function.exits:
                        self._on_return(function, frame, value)
            except RecursionError:
                frame.f_trace = frame.f_trace
        return hook
