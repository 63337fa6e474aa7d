"""Listens to the returns of mocks, patchers and replacements, and plants what they hand over.

A replacement is a function of a test that a patch has put in place, or that is part of a planted
value. What a test has planted is forgotten when it ends, since the next shares its constants.
"""

from __future__ import annotations

from itertools import islice
from types import FunctionType, MethodType, SimpleNamespace

from . import bytecode, mocks
from .functions import Functions
from .introspection import DICT, UNBOUND, class_of, is_a, module_of, mro_of, namespace_of
from .listeners import Listeners
from .members import members
from .planted import Planted, is_atom, is_collection, is_singleton
from .scope import TRACED, Scope, SourceFile

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator
    from types import FrameType
    from typing import Any

# How many of the objects within a value are planted with it, outermost first.
_MOST_PARTS = 64


class Patches:
    def __init__(
        self, planted: Planted, scope: Scope, functions: Functions, listeners: Listeners
    ) -> None:
        self._listeners = listeners
        self._planted = planted
        self._scope = scope
        self._functions = functions.by_code

    def discover(self, frame: FrameType, file: SourceFile) -> None:
        """Takes note of code that is running for the first time."""
        code, read_setter = frame.f_code, mocks.setter_reader(frame)
        if read_setter:
            self._listeners.add(code, lambda frame, _: self._plant(read_setter(frame), False))
        elif mocks.answers_for_mock(frame):
            self._listeners.add(code, self._answered)
        elif file.drives and code.co_name.startswith("test"):
            self._listeners.add(code, self._test_left)

    def _test_left(self, frame: FrameType, value: object) -> None:
        if bytecode.is_returning(frame):
            self._planted.clear()

    def _answered(self, frame: FrameType, value: object) -> None:
        if id(frame.f_code) in self._planted.callbacks:
            return
        if not is_singleton(value):
            self._plant(value, was_returned=True)
        elif bytecode.is_returning(frame):
            self._planted.add_singleton(value, self._observed_callers(frame))

    def _observed_callers(self, frame: FrameType) -> Iterator[FrameType]:
        caller = frame.f_back
        while caller:
            if id(caller.f_code) in self._functions:
                yield caller
            caller = caller.f_back

    def _plant(self, value: object, was_returned: bool) -> None:
        values: list[Any] = [value]
        for part in values:  # It grows meanwhile.
            if is_atom(part):
                self._planted.add(part, was_returned)
            elif not (is_singleton(part) or part is UNBOUND or self._shows_its_type(part)):
                self._planted.add(part, was_returned)
                if is_a(part, FunctionType):
                    self._note_replacement(part)
                try:
                    values += [*islice(self._parts(part), _MOST_PARTS + 1 - len(values))]
                except RuntimeError:  # Another thread changed it.
                    pass

    def _shows_its_type(self, value: Any) -> bool:
        """A mock has its own shape, and the library's own objects are real wherever they go."""
        cls = value if is_a(value, type) else class_of(value)
        return mocks.is_mock(cls) or any(self._file_of(b).origin == TRACED for b in mro_of(cls))

    def _note_replacement(self, function: FunctionType) -> None:
        code = function.__code__
        self._planted.callbacks.discard(id(code))
        is_new = id(code) not in self._listeners.by_code
        if is_new and self._scope.file(code.co_filename, function.__globals__).drives:
            self._listeners.add(code, self._answered)

    def _parts(self, value: Any) -> Iterable[object]:
        """Other objects are not opened: they may lead to what the real program uses."""
        cls = class_of(value)
        if is_collection(value):
            return DICT.values(value) if cls is dict else value
        if cls is MethodType or cls is staticmethod or cls is classmethod:
            return [value.__func__]
        if cls is property:
            return [value.fget]
        if is_a(value, type):
            bases = (base for base in mro_of(value) if self._file_of(base).drives)
            return [member for base in bases for member in namespace_of(base).values()]
        if cls is SimpleNamespace:
            return DICT.values(vars(value))
        return [cls, *(held for _, held in members(value))] if self._file_of(cls).drives else ()

    def _file_of(self, cls: type) -> SourceFile:
        return self._scope.module(module_of(cls))
