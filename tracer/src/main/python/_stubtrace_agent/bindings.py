"""The shapes of what a module or a class binds a name to, which a stub may have to spell out."""

from __future__ import annotations

from types import FunctionType

from . import bytecode
from .introspection import DICT, TUPLE, class_of, is_a, module_of, qualname_of
from .log import Log, array, flag, quote
from .members import members
from .shapes import Shapes
from .vocabulary import Vocabulary

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Bindings:
    def __init__(self, log: Log, shapes: Shapes, words: Vocabulary) -> None:
        self._log = log
        self._shapes = shapes
        self._words = words

    def shape_of(self, value: Any, met: list[Any]) -> int:
        fields = None
        if is_generated(value):
            fields = self._generated(value)
        elif _is_partial(class_of(value)):
            fields = self._partial(value)
        return self._log.define("shape", fields) if fields else self._shapes.of(value, met)

    def _generated(self, function: FunctionType) -> str | None:
        parameters = bytecode.parameters_of(function)
        if not all(self._words.is_made_of_words(name) for name, _, _ in parameters):
            return None
        listed = (f"[{quote(name)},{quote(kind)},{flag(has)}]" for name, kind, has in parameters)
        return f'"generated",{array(listed)}'

    def _partial(self, value: Any) -> str | None:
        held: dict[Any, Any] = dict(members(value))
        if "func" not in held:  # Written in C, with getters that run no code.
            held = {"func": value.func, "args": value.args, "keywords": value.keywords}
        keywords = sorted(DICT.keys(held["keywords"]))
        if not self._words.names.issuperset(keywords):
            return None
        function, given = self._shapes.of(held["func"], []), TUPLE.__len__(held["args"])
        is_method = flag(qualname_of(class_of(value)) == "partialmethod")
        return f'"partial",{function},{is_method},{given},{array(map(quote, keywords))}'


def is_generated(value: Any) -> bool:
    """Whether it is a function that was compiled from text, as the methods of dataclasses are."""
    if not is_a(value, FunctionType):
        return False
    filename: str = value.__code__.co_filename
    return filename.startswith("<") and not filename.startswith("<frozen")


def _is_partial(cls: type) -> bool:
    return qualname_of(cls) in ("partial", "partialmethod") and module_of(cls) == "functools"
