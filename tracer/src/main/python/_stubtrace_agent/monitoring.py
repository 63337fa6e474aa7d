"""Events from `sys.monitoring`, on Python 3.12 and later.

It takes two tools. The scout hears of each function and line once, and of the exits of modules,
tests and mocks. The observer hears calls, and waking a function arms its events alone:
`restart_events` would disturb every tool on all code.
"""

from __future__ import annotations

from _weakref import ref
from sys import _getframe as frame_at  # pyright: ignore[reportPrivateUsage]
from sys import monitoring

from . import bytecode
from .faults import Faults, TracingEnded
from .functions import Function
from .identity import Evictions
from .recorder import Recorder
from .scope import FOREIGN

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from types import CodeType
    from typing import Any

_EVENTS = monitoring.events
_DISABLE = monitoring.DISABLE
# Debuggers take 0, coverage.py 1, profilers 2 and Hypothesis 3. No optimizer has claimed 5.
_TOOL_IDS = (5, 4, 3, 2)
# Between a callback and the program's frame stands the guard.
_PROGRAM = 2
# How many runs of a line of a test or script count as ticks: it may loop over kinds of input.
_DRIVER_LINE_TICKS = 4
# In bytes. Python searches the code from its start for the number of each line that it reports.
_LONGEST_CODE_WITH_LINES = 20_000
# Where there is no alarm, all sleepers are woken after so many of their calls.
_CALLS_BETWEEN_WAKINGS = 20_000


class Hooks:
    def __init__(self, recorder: Recorder, faults: Faults) -> None:
        self._recorder = recorder
        self._faults = faults
        self._functions = recorder.functions.by_code
        self._lookout = recorder.lookout
        self._pacer = recorder.pacer
        self._listeners = recorder.listeners
        self._has_alarm = recorder.alarm.is_possible
        self._calls_asleep = 0
        self._scouted: dict[int, Callable[[], CodeType | None]] = {}
        self._evictions = Evictions(self._scouted)
        self._guarded_raise = self._guarded(self._on_raise)
        self._tools: list[int] = []
        self._line_runs: dict[tuple[str, int], int] = {}
        self._driver_files: set[str] = set()

    def install(self) -> None:
        free = [tool for tool in _TOOL_IDS if monitoring.get_tool(tool) is None]
        if len(free) < 2:
            raise TracingEnded("other tools hold the ids of sys.monitoring, so nothing is traced")
        self._scout, self._observer = self._tools = free[:2]
        for tool in self._tools:
            monitoring.use_tool_id(tool, "stubtrace")
        for tool, event, callback in self._callbacks():
            monitoring.register_callback(tool, event, callback)
        self._recorder.functions.connect(self._watch)
        self._listeners.connect(self._listen)
        self._recorder.use_alarm(True)
        monitoring.set_events(self._observer, _EVENTS.PY_UNWIND)
        monitoring.set_events(self._scout, _EVENTS.PY_START)

    def remove(self) -> None:
        self._recorder.functions.connect(None)
        self._listeners.connect(None)
        self._recorder.use_alarm(False)
        for tool in self._tools:
            monitoring.set_events(tool, 0)
        if self._tools:
            for function in list(self._functions.values()):
                function.on_waking = None
                self._set_events(function, 0)
            # This also forgets the events that were disabled, so a later session hears them.
            for code in filter(None, [found() for found in list(self._scouted.values())]):
                monitoring.set_local_events(self._scout, code, 0)
            for tool, event, _ in self._callbacks():
                monitoring.register_callback(tool, event, None)
        while self._tools:
            monitoring.free_tool_id(self._tools.pop())

    def reconsider_ignored_code(self) -> None:
        """What an earlier session disabled comes back only with that of all other tools."""
        monitoring.restart_events()

    def _callbacks(self) -> list[tuple[int, int, Callable[..., object]]]:
        """The busiest guard themselves, which saves them a call."""
        return [
            (self._scout, _EVENTS.PY_START, self._guarded(self._on_first_start)),
            (self._scout, _EVENTS.LINE, self._guarded(self._on_line)),
            (self._scout, _EVENTS.PY_RETURN, self._guarded(self._on_scouted_exit)),
            (self._scout, _EVENTS.PY_YIELD, self._guarded(self._on_scouted_exit)),
            (self._observer, _EVENTS.PY_START, self._on_start),
            (self._observer, _EVENTS.PY_YIELD, self._guarded(self._on_yield)),
            (self._observer, _EVENTS.PY_RETURN, self._on_return),
            (self._observer, _EVENTS.PY_UNWIND, self._on_unwind),
        ]

    def _guarded(self, callback: Callable[..., object]) -> Callable[..., object]:
        def guard(code: CodeType, place: int, value: Any = None) -> object:
            try:
                return callback(code, place, value)
            except RecursionError:
                return None  # The program may use the stack that is left; this event is lost.
            except BaseException as error:
                if not self._faults.absorb(error):
                    raise
                return None

        return guard

    def _watch(self, function: Function) -> None:
        events = _EVENTS.PY_START | _EVENTS.PY_RETURN
        if function.suspends & ~bytecode.COROUTINE:
            events |= _EVENTS.PY_YIELD

        def arm() -> None:
            self._set_events(function, 0)
            self._set_events(function, events)

        function.on_waking = arm
        arm()

    def _set_events(self, function: Function, events: int) -> None:
        code = function.code()
        if code:
            monitoring.set_local_events(self._observer, code, events)

    def _listen(self, code: CodeType) -> None:
        exits = _EVENTS.PY_RETURN | _EVENTS.PY_YIELD
        others = monitoring.get_local_events(self._scout, code) & ~exits
        monitoring.set_local_events(self._scout, code, others)  # This forgets what was disabled.
        self._add_scouting(code, exits)

    def _add_scouting(self, code: CodeType, events: int) -> None:
        if id(code) not in self._scouted:
            self._scouted[id(code)] = ref(code)
            self._evictions.register(code)
        events |= monitoring.get_local_events(self._scout, code)
        monitoring.set_local_events(self._scout, code, events)

    def _on_first_start(self, code: CodeType, offset: int, _: None) -> object:
        frame = frame_at(_PROGRAM)
        file = self._recorder.file_of(frame)
        self._recorder.note_first_run(frame, file)
        if file is FOREIGN:
            return _DISABLE
        if file.drives:
            self._driver_files.add(code.co_filename)
        was_watched = id(code) in self._functions
        function = self._recorder.discover(frame, file)
        events = _EVENTS.PY_RETURN if code.co_name == "<module>" else 0
        is_short = len(code.co_code) <= _LONGEST_CODE_WITH_LINES
        self._add_scouting(code, events | _EVENTS.LINE if is_short else _EVENTS.PY_RETURN)
        # The interpreter chose the tools for this event before the observer was armed.
        if function and not was_watched:
            self._lookout.started(function, frame)
        if file.drives and code.co_name.startswith("test"):
            self._pacer.tick()  # One test function may run with any number of parameters.
            return None
        return _DISABLE

    def _on_line(self, code: CodeType, line: int, _: None) -> object:
        self._pacer.tick()
        if code.co_filename not in self._driver_files:
            return _DISABLE
        key = (code.co_filename, line)
        runs = self._line_runs[key] = self._line_runs.get(key, 0) + 1
        return _DISABLE if runs >= _DRIVER_LINE_TICKS else None

    def _on_scouted_exit(self, code: CodeType, offset: int, value: object) -> object:
        listener = self._listeners.by_code.get(id(code))
        if listener:
            return _DISABLE if listener(frame_at(_PROGRAM), value) else None
        if code.co_name == "<module>":
            self._recorder.module_ended(frame_at(_PROGRAM))
        return None

    def _on_start(self, code: CodeType, offset: int) -> object:
        try:
            function = self._functions.get(id(code))
            if function is None or function.asleep:
                return _DISABLE if self._has_alarm else self._count_call_asleep()
            self._lookout.started(function, frame_at(1))
        except RecursionError:
            pass
        except BaseException as error:
            if not self._faults.absorb(error):
                raise
        return None

    def _count_call_asleep(self) -> None:
        self._calls_asleep += 1
        if self._calls_asleep % _CALLS_BETWEEN_WAKINGS == 0:
            self._pacer.wake_all()

    def _on_return(self, code: CodeType, offset: int, value: object) -> object:
        try:
            function = self._functions.get(id(code))
            if function is None:
                return _DISABLE
            frame = frame_at(1)
            if not function.asleep or function.wants_exit(frame, offset):
                self._lookout.returned(function, frame, offset, value)
            elif function.skip_exit():
                return _DISABLE
        except RecursionError:
            pass
        except BaseException as error:
            if not self._faults.absorb(error):
                raise
        return None

    def _on_yield(self, code: CodeType, offset: int, value: object) -> object:
        function = self._functions.get(id(code))
        if function is None or (function.asleep and offset in function.exits):
            return _DISABLE
        self._lookout.yielded(function, frame_at(_PROGRAM), offset, value)
        return None

    def _on_unwind(self, code: CodeType, offset: int, error: BaseException) -> None:
        """This event cannot be disabled, and comes from all code."""
        if id(code) in self._functions:
            function = self._functions[id(code)]
            if not function.asleep or function.open_calls or offset not in function.exits:
                self._guarded_raise(code, offset, error)

    def _on_raise(self, code: CodeType, offset: int, error: BaseException) -> None:
        function = self._functions[id(code)]
        self._lookout.raised(function, frame_at(_PROGRAM + 1), offset, type(error))
