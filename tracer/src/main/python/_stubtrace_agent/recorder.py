"""The part of the agent that is the same whichever hook reports the events."""

from __future__ import annotations

from _frozen_importlib_external import SourceFileLoader
from types import ModuleType

from . import bytecode
from .alarm import Alarm
from .attributes import Attributes
from .bindings import Bindings
from .callables import Callables
from .calls import Calls
from .classes import Classes
from .definitions import Definitions
from .exits import names_abrupt_exit
from .functions import Function, Functions
from .introspection import globals_of, is_a, text
from .listeners import Listeners
from .log import Log
from .lookout import Lookout
from .lookups import Lookups
from .modules import Modules
from .pacing import Pacer
from .patches import Patches
from .planted import Planted
from .scope import FOREIGN, Scope, SourceFile
from .settings import Settings
from .shapes import Shapes
from .system import modules
from .vocabulary import Vocabulary

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from types import CodeType, FrameType
    from typing import Any


class Recorder:
    def __init__(self, settings: Settings, warn: Callable[[str], None]) -> None:
        self._log = log = Log(settings.traces)
        self._scope = scope = Scope(settings, warn)
        self._words = words = Vocabulary()
        self._definitions = Definitions()
        self._loading: set[str] = set()
        self.pacer = Pacer(settings.exhaustive)
        self.alarm = Alarm(self.pacer, log)
        self.functions = Functions(log, self._definitions)
        classes = Classes(log, scope, words, self._loading, settings.exhaustive)
        callables, planted = Callables(scope, self.functions, words), Planted()
        self.listeners = Listeners()
        self._patches = Patches(planted, scope, self.functions, self.listeners)
        shapes = Shapes(log, classes, callables, words, planted, settings.exhaustive)
        attributes = Attributes(log, classes, self.functions, shapes, words)
        self._calls = Calls(log, classes, shapes, attributes, self.pacer)
        self.lookout = Lookout(self._calls, self.pacer, scope, planted)
        lookups = Lookups(log, scope, shapes, attributes, words, self.listeners, self.pacer)
        bindings = Bindings(log, shapes, words)
        self._modules = Modules(log, scope, bindings, attributes, lookups, words)

    def use_alarm(self, is_wanted: bool) -> None:
        self.pacer.on_sleep = self._log.on_leftovers = self.alarm.start if is_wanted else None
        if not is_wanted:
            self.alarm.stop()

    def file_of(self, frame: FrameType) -> SourceFile:
        return self._scope.file(frame.f_code.co_filename, frame.f_globals)

    def note_first_run(self, frame: FrameType, file: SourceFile) -> None:
        """Takes note of any code that is running for the first time, whoever it belongs to."""
        self._patches.discover(frame, file)
        if names_abrupt_exit(frame.f_code):
            self._log.flush()

    def discover(self, frame: FrameType, file: SourceFile) -> Function | None:
        """Adds a file's code that is running for the first time, and returns it if it is traced."""
        code = frame.f_code
        if code.co_name == "<module>":
            self._loading.add(file.module)
            self._add_module(file, code, frame.f_globals)
        elif file.traced and bytecode.is_function(code):
            function = self.functions.of(code, file)
            if function:
                self.functions.note_first_call(function)
            return function
        return None

    def module_ended(self, frame: FrameType) -> None:
        file = self.file_of(frame)
        self._loading.discard(file.module)
        if file.traced:
            self._modules.imported(file, frame.f_globals)

    def adopt_loaded_modules(self) -> None:
        """Catches up with what was imported before tracing began."""
        for name, module in list(modules.items()):
            namespace = globals_of(module) if is_a(module, ModuleType) else {}
            filename = text(namespace.get("__file__"))
            file = self._scope.file(filename, namespace) if filename.endswith(".py") else FOREIGN
            if file.traced:
                try:
                    code = SourceFileLoader(name, filename).get_code(name)
                except (OSError, SyntaxError, ValueError):
                    continue
                if code:
                    self._add_module(file, code, namespace)
                    self._modules.imported(file, namespace)

    def finish(self) -> None:
        self._modules.exiting()
        self._calls.write_counts()
        self._log.flush()

    def after_fork_in_child(self) -> None:
        self._log.after_fork_in_child()
        self._calls.after_fork_in_child()

    def _add_module(self, file: SourceFile, code: CodeType, namespace: dict[str, Any]) -> None:
        self._scope.note_loading(file, namespace)
        self._definitions.note_loading(file)
        self._words.learn(code, file)
        if file.traced:
            self._modules.add(file, namespace)
