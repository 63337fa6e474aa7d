"""Events from `sys.setprofile`, on Python 3.11 and older.

The hook cannot be switched off for one function, so most of the time it looks one up and returns.
"""

from __future__ import annotations

import sys
import threading
from _thread import get_ident
from sys import getprofile, setprofile

from .faults import Faults, TracingEnded
from .functions import Function
from .identity import Evictions
from .profile_events import ProfileEvents
from .recorder import Recorder
from .scope import FOREIGN, SourceFile

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from types import CodeType, FrameType
    from typing import Any

# A sleeping function gets another look after this many calls.
_CALLS_BETWEEN_LOOKS = 2000
# What a code object that is no observed function means to the hook.
_UNTRACED, _DRIVER, _MODULE = range(3)
# Comparing these takes a few levels of the stack, and so fails while there is room to react.
_PROBE, _SAME_PROBE = [[[]]], [[[]]]  # pyright: ignore[reportUnknownVariableType]
# How far the stack must shrink, after it was nearly full, for tracing to resume.
_FRAMES_OF_ROOM = 25


class Hooks:
    def __init__(self, recorder: Recorder, faults: Faults) -> None:
        self._recorder = recorder
        self._faults = faults
        self._pacer = recorder.pacer
        self._events = ProfileEvents(recorder.lookout)
        self._functions = recorder.functions.by_code
        self._roles: dict[int, int] = {}
        self._evictions = Evictions(self._roles)
        self._paused: set[int] = set()
        self._installed = False
        self._hook = self._make_hook()

    def install(self) -> None:
        if getprofile() is not None:
            raise TracingEnded("a profiler holds sys.setprofile, so nothing is traced")
        self._installed = True
        threading.setprofile(self._hook)
        setprofile(self._hook)

    def remove(self) -> None:
        """Each other thread drops the hook at its next call."""
        if self._installed:
            threading.setprofile(None)
            if getprofile() is self._hook:
                setprofile(None)
            elif get_ident() not in self._paused:
                self._faults.note("tracing ended early: a profiler or a signal took its hook away")
            self._installed = False
            self._functions.clear()
            self._roles.clear()

    def before_fork(self) -> None:
        """The child inherits the hook."""

    def _make_hook(self) -> Callable[[FrameType, str, Any], None]:
        # One closure cell and no globals, since the hook copies each cell on each event.
        state = (self._functions, self._roles, self)

        def hook(frame: FrameType, event: str, value: Any) -> None:
            if event != "call" and event != "return":
                return
            functions, roles, hooks = state
            try:
                code = id(frame.f_code)
                if event == "call":
                    _PROBE == _SAME_PROBE  # pyright: ignore[reportUnusedExpression]
                    if code in functions:
                        function = functions[code]
                        function.skipped += 1
                        caller = frame.f_back or frame
                        if (
                            not function.asleep
                            or function.skipped > _CALLS_BETWEEN_LOOKS
                            or caller.f_lasti not in function.callers
                        ):
                            hooks._on_call(function, frame, caller)
                    elif code not in roles or roles[code]:
                        hooks._on_other_call(frame)
                elif code in functions:
                    function = functions[code]
                    if (
                        not function.asleep
                        or function.open_calls
                        or frame.f_lasti not in function.exits
                    ):
                        hooks._events.left(function, frame, value)
                elif roles.get(code) == _MODULE:
                    hooks._recorder.module_ended(frame)
            except RecursionError:
                hooks._pause(frame)
                # Before 3.10, a program that overflows after a swallowed overflow is aborted.
                if sys.version_info < (3, 10):
                    raise
            except BaseException as error:
                if hooks._installed and not hooks._faults.absorb(error):
                    raise

        return hook

    def _on_call(self, function: Function, frame: FrameType, caller: FrameType) -> None:
        function.callers.add(caller.f_lasti)
        self._pacer.interrupt(function)
        self._events.entered(function, frame)

    def _on_other_call(self, frame: FrameType) -> None:
        code = frame.f_code
        if not self._installed:
            return setprofile(None)
        if id(code) not in self._roles:
            file = self._recorder.file_of(frame)
            function = None if file is FOREIGN else self._recorder.discover(frame, file)
            if function:
                self._pacer.tick()
                return self._on_call(function, frame, frame.f_back or frame)
            self._roles[id(code)] = _role(code, file)
            self._evictions.register(code)
        if self._roles[id(code)] == _DRIVER:
            self._pacer.tick()

    def _pause(self, frame: Any) -> None:
        """Leaves the rest of the stack to the program: Python drops a hook that overflows it."""
        setprofile(None)
        self._paused.add(get_ident())
        for _ in range(_FRAMES_OF_ROOM):
            if id(frame.f_code) in self._functions:
                self._functions[id(frame.f_code)].open_calls.pop(id(frame), None)
            frame = frame.f_back or frame
        if frame.f_trace is None:
            # It has no __init__, since there may be no room for another frame.
            frame.f_trace = _Resumer()
            frame.f_trace.resume = self._resume

    def _resume(self) -> None:
        if self._installed and get_ident() in self._paused and getprofile() is None:
            self._paused.remove(get_ident())
            setprofile(self._hook)


def _role(code: CodeType, file: SourceFile) -> int:
    if file is not FOREIGN and code.co_name == "<module>":
        return _MODULE
    return _DRIVER if file.drives and not code.co_name.startswith("<") else _UNTRACED


class _Resumer:
    """Sits in a frame as a trace function that does nothing, to learn when the frame is gone."""

    resume: Callable[[], None]

    def __call__(self, *event: object) -> None:
        pass

    def __del__(self) -> None:
        self.resume()
