"""The shapes of functions, methods and what generator functions return."""

from __future__ import annotations

import types

from .functions import Functions
from .introspection import class_of, is_a, lookup, module_of, qualname_of, text
from .log import flag, optional, quote
from .scope import Scope
from .vocabulary import UNNAMED, Vocabulary

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any


class Callables:
    """Each method gives the fields of a shape record, or None for a value that has no name."""

    def __init__(self, scope: Scope, functions: Functions, words: Vocabulary) -> None:
        self._words = words
        self._scope = scope
        self._functions = functions
        self.describers: list[tuple[type, Callable[[Any], str | None]]] = [
            (types.FunctionType, self._function),
            (types.MethodType, self._method),
            (types.BuiltinFunctionType, _builtin),
            (types.MethodDescriptorType, _descriptor),
            (types.WrapperDescriptorType, _descriptor),
            (types.MethodWrapperType, lambda value: _descriptor(value, bound=True)),
            (types.GeneratorType, lambda value: self._resumable("generator", value.gi_code)),
            (types.CoroutineType, lambda value: self._resumable("coroutine", value.cr_code)),
            (types.AsyncGeneratorType, lambda value: self._resumable("async", value.ag_code)),
        ]

    def _function(self, value: types.FunctionType, bound: bool = False) -> str:
        file = self._scope.file(value.__code__.co_filename, value.__globals__)
        function = self._functions.of(value.__code__, file)
        if function:
            return f'"function",{function.record},{flag(bound)}'
        module = text(value.__module__)
        return _foreign(self._scope.module(module).module or module, self._name(value), bound)

    def _name(self, function: types.FunctionType) -> str:
        """A program may have renamed it, or made its text, with data."""
        qualname, code = text(function.__qualname__), function.__code__
        has_file = not code.co_filename.startswith("<") or code.co_filename.startswith("<frozen")
        is_original = has_file and qualname.rpartition(".")[2] == code.co_name
        is_bound = lookup(text(function.__module__), qualname) is function
        return qualname if is_original or is_bound or self._words.spells(qualname) else UNNAMED

    def _method(self, value: types.MethodType) -> str | None:
        function: Any = value.__func__
        return self._function(function, True) if is_a(function, types.FunctionType) else None

    def _resumable(self, kind: str, code: types.CodeType) -> str:
        file = self._scope.known_file(code.co_filename)
        function = self._functions.of(code, file)
        return f'"{kind}",{optional(function and function.record)}'


def _foreign(module: str, qualname: str, bound: bool) -> str:
    return f'"foreign",{quote(module)},{quote(qualname)},{flag(bound)}'


def _builtin(value: types.BuiltinFunctionType) -> str:
    receiver: Any = value.__self__
    if receiver is None or is_a(receiver, types.ModuleType):
        return _foreign(text(value.__module__) or "builtins", value.__name__, bound=False)
    owner = receiver if is_a(receiver, type) else class_of(receiver)
    return _foreign(module_of(owner), f"{qualname_of(owner)}.{value.__name__}", bound=True)


def _descriptor(value: Any, bound: bool = False) -> str:
    owner = value.__objclass__
    return _foreign(module_of(owner), f"{qualname_of(owner)}.{value.__name__}", bound)
