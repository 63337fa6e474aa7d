"""The words that a trace may hold. Any other key or attribute name could be the program's data."""

from __future__ import annotations

from types import CodeType

from .scope import TRACED, SourceFile

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_LONGEST = 200


class Vocabulary:
    def __init__(self) -> None:
        self.keys: set[str] = set()
        self.names: set[str] = set()

    def learn(self, code: CodeType, file: SourceFile) -> None:
        """Reads some code and all code within it.

        The literals of a script or test are its input to the library, so they are no keys.
        """
        pending: list[Any] = [code]
        while pending:
            constant = pending.pop()
            kind = type(constant)  # pyright: ignore[reportUnknownVariableType]
            if kind is CodeType:
                names = constant.co_names + constant.co_varnames
                self.names.update(filter(str.isidentifier, names))
                pending += constant.co_consts
            elif kind is tuple or kind is frozenset:
                pending += constant
            elif kind is str and file.origin == TRACED and len(constant) <= _LONGEST:
                self.keys.add(constant)
                # The fields of a named tuple or an enum may share one string.
                self.names.update(filter(str.isidentifier, constant.replace(",", " ").split()))
