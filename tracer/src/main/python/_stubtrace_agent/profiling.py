"""Events from `sys.setprofile`, on Python 3.11 and older.

The hook cannot be switched off for one function, so most of the time it looks one up and returns.
"""

from __future__ import annotations

import sys
from _thread import get_ident
from sys import getprofile, setprofile

from .bytecode import OPTIMIZED
from .faults import Faults, TracingEnded
from .functions import Function
from .identity import Evictions
from .profile_events import ProfileEvents
from .introspection import module_name
from .recorder import Recorder
from .scope import FOREIGN
from .system import modules

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Container
    from types import CodeType, FrameType
    from typing import Any

# A function's first calls are counted, to wake it at intervals. Later that is left to the alarm.
_CALLS_COUNTED = 20_000
_CALLS_BETWEEN_WAKINGS = 1000
# Comparing these takes a few levels of the stack, and so fails while there is room to react.
_PROBE, _SAME_PROBE = [[[]]], [[[]]]  # pyright: ignore[reportUnknownVariableType]
# How far the stack must shrink, after it was nearly full, for tracing to resume.
_FRAMES_OF_ROOM = 25


class Hooks:
    def __init__(self, recorder: Recorder, faults: Faults) -> None:
        self._recorder = recorder
        self._faults = faults
        self._pacer = recorder.pacer
        self._listeners = recorder.listeners
        self._events = ProfileEvents(recorder.lookout)
        self._functions = recorder.functions.by_code
        # By the id of a code object: the callers' offsets whose calls are of no interest, and its
        # own offsets whose returns are not. None stands for all of them.
        self._dull_calls: dict[int, Container[int] | None] = {}
        self._dull_returns: dict[int, Container[int] | None] = {}
        self._evictions = (Evictions(self._dull_calls), Evictions(self._dull_returns))
        self._paused: set[int] = set()
        self._installed = False
        self._hook = self._make_hook()

    def install(self) -> None:
        if getprofile() is not None:
            raise TracingEnded("a profiler holds sys.setprofile, so nothing is traced")
        self._installed = True
        self._recorder.functions.connect(self._watch)
        self._listeners.connect(self._listen)
        self._recorder.use_alarm(True)
        _hook_new_threads(self._hook)
        setprofile(self._hook)

    def remove(self) -> None:
        """Each other thread drops the hook at its next call."""
        if self._installed:
            self._recorder.functions.connect(None)
            self._listeners.connect(None)
            self._recorder.use_alarm(False)
            _hook_new_threads(None)
            if getprofile() is self._hook:
                setprofile(None)
            elif get_ident() not in self._paused:
                self._faults.note("tracing ended early: a profiler or a signal took its hook away")
            self._installed = False
            self._dull_calls.clear()
            self._dull_returns.clear()

    def reconsider_ignored_code(self) -> None:
        """The interpreter remembers nothing of a profile hook's choices."""

    def _make_hook(self) -> Callable[[FrameType, str, Any], None]:
        dull_calls, dull_returns = self._dull_calls, self._dull_returns

        def hook(frame: Any, event: str, value: Any) -> None:
            try:
                if event == "call":
                    _PROBE == _SAME_PROBE  # pyright: ignore[reportUnusedExpression]
                    try:
                        dull = dull_calls[id(frame.f_code)]
                        if dull is None or frame.f_back.f_lasti in dull:
                            return
                    except (KeyError, AttributeError):
                        pass
                    self._on_call(frame)
                elif event == "return":
                    try:
                        dull = dull_returns[id(frame.f_code)]
                        if dull is None or frame.f_lasti in dull:
                            return
                    except KeyError:
                        return
                    self._on_return(frame, value)
            except RecursionError:
                self._pause(frame)
                # Before 3.10, a program that overflows after a swallowed overflow is aborted.
                if sys.version_info < (3, 10):
                    raise
            except BaseException as error:
                if self._installed and not self._faults.absorb(error):
                    raise

        return hook

    def _on_call(self, frame: FrameType) -> None:
        if not self._installed:
            return setprofile(None)
        if id(frame.f_code) not in self._dull_calls:
            self._on_first_call(frame)
        function = self._functions.get(id(frame.f_code))
        if function is None:
            if self._dull_calls[id(frame.f_code)] is not None:
                self._pacer.tick()
            return
        # No event tells of new lines here, but a call from a new place means much the same.
        caller = (frame.f_back or frame).f_lasti
        function.reported += 1
        if caller not in function.callers or function.reported % _CALLS_BETWEEN_WAKINGS == 0:
            function.callers.add(caller)
            self._pacer.wake(function)
        if not function.asleep:
            self._events.entered(function, frame)
        elif function.reported > _CALLS_COUNTED:
            self._dull_calls[id(frame.f_code)] = function.callers

    def _on_first_call(self, frame: FrameType) -> None:
        code, file = frame.f_code, self._recorder.file_of(frame)
        if file is not FOREIGN:
            self._recorder.discover(frame, file)
        function = self._functions.get(id(code))
        is_module = file is not FOREIGN and code.co_name == "<module>"
        is_driver = file.drives and not code.co_name.startswith("<")
        self._recorder.note_first_run(frame, file)
        if code.co_name == "<module>" and module_name(frame.f_globals) == "threading":
            self._listeners.add(code, lambda frame, _: _hook_new_threads(self._hook))
        has_listener = id(code) in self._listeners.by_code
        self._dull_calls[id(code)] = () if function or is_driver else None
        self._dull_returns[id(code)] = () if function or is_module or has_listener else None
        for evictions in self._evictions:
            evictions.register(code)
        if function:
            self._pacer.tick()

    def _on_return(self, frame: FrameType, value: object) -> None:
        function = self._functions.get(id(frame.f_code))
        listener = self._listeners.by_code.get(id(frame.f_code))
        if listener and listener(frame, value) and function is None:
            self._dull_returns[id(frame.f_code)] = None
        if function is None:
            if not listener:
                self._recorder.module_ended(frame)
        elif function.wants_exit(frame, frame.f_lasti):
            self._events.left(function, frame, value)
        elif function.skip_exit() and not listener:
            self._dull_returns[id(frame.f_code)] = function.exits

    def _listen(self, code: CodeType) -> None:
        if id(code) in self._dull_returns:
            self._dull_returns[id(code)] = ()

    def _watch(self, function: Function) -> None:
        def arm() -> None:
            code = id(function.code())
            if code in self._dull_calls:
                self._dull_calls[code] = self._dull_returns[code] = ()

        function.on_waking = arm
        arm()

    def _pause(self, frame: FrameType) -> None:
        """Leaves the rest of the stack to the program: Python drops a hook that overflows it."""
        setprofile(None)
        self._paused.add(get_ident())
        for _ in range(_FRAMES_OF_ROOM):
            if id(frame.f_code) in self._functions:
                self._functions[id(frame.f_code)].open_calls.pop(id(frame), None)
            if frame.f_back and frame.f_back.f_code.co_flags & OPTIMIZED:
                frame = frame.f_back
        # There may be no room for the frame of an __init__.
        resumer = frame.f_locals["<stubtrace>"] = _Resumer()
        resumer.resume = self._resume

    def _resume(self) -> None:
        if self._installed and get_ident() in self._paused and getprofile() is None:
            self._paused.remove(get_ident())
            setprofile(self._hook)


def _hook_new_threads(hook: object) -> None:
    """The agent waits for the program to import `threading`, which brings many other modules."""
    set_hook = getattr(modules.get("threading"), "setprofile", None)
    if set_hook:
        set_hook(hook)


class _Resumer:
    """Sits among the locals of a frame, to learn when the frame is gone."""

    resume: Callable[[], None]

    def __del__(self) -> None:
        self.resume()
