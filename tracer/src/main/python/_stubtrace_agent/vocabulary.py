"""The words that a trace may hold. Any other key or attribute name could be the program's data."""

from __future__ import annotations

import builtins
from types import CodeType, FunctionType

from .introspection import UNBOUND, class_member, class_of, is_a, mro_of, namespace_of, text
from .scope import TRACED, SourceFile

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any

UNNAMED = "<unnamed>"
_COMPILERS_NAMES = ("<locals>", "<lambda>")
_LONGEST = 200
# What tells that an object stands in for a function, and that a library takes a class as its own.
_MARKERS = """__wrapped__ __base__ __attrs_attrs__ __dataclass_fields__ __match_args__ _value_
    registry metadata query""".split()
# What libraries put the names of parameters and members together from.
_USUAL_WORDS = """self cls other args kwargs name value state get set next previous by
    display""".split()


class Vocabulary:
    def __init__(self) -> None:
        self.keys: set[str] = set()
        self.names: set[str] = {*_MARKERS}
        self._words: set[str] = set()
        self._unsplit: set[str] = {*vars(builtins), *vars(object), *_USUAL_WORDS}
        self._libraries: set[int] = set()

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
                self._add(filter(str.isidentifier, names))
                pending += constant.co_consts
            elif kind is tuple or kind is frozenset:
                pending += constant
            elif kind is str and file.origin == TRACED and len(constant) <= _LONGEST:
                self.keys.add(constant)
                # The fields of a named tuple or an enum may share one string.
                self._add(filter(str.isidentifier, constant.replace(",", " ").split()))

    def learn_from_library(self, cls: type) -> None:
        """Reads the code of a class's metaclass, and the names that its ancestors define."""
        for source in (*mro_of(class_of(cls)), *mro_of(cls)[1:]):
            if id(source) not in self._libraries:
                self._libraries.add(id(source))
                for name, member in namespace_of(source).copy().items():
                    member = member.__func__ if class_of(member) is staticmethod else member
                    if is_a(member, FunctionType):
                        self._unsplit.add(text(name))
                        if issubclass(source, type):
                            code: CodeType = member.__code__
                            self._unsplit.update(code.co_names, map(text, code.co_consts))

    def admits(self, name: str, member: object, cls: Any) -> bool:
        """Whether a member of a class may be named, which lets the attributes of that name in too.

        Frameworks put the names of descriptors, methods and classes together from words, as in
        `author_id`, and so may an enum. Such a name is safe if each word stands in some code.
        """
        if name in self.names:
            return True
        kind = class_of(member)
        is_code = is_a(member, type) or kind is cls or class_member(kind, "__get__") is not UNBOUND
        if is_code and name.isidentifier() and self.is_made_of_words(name):
            self.names.add(name)
        return name in self.names

    def spells(self, qualname: str) -> bool:
        """Whether a dotted name has only words of the code, unlike one that is made of data."""
        parts = (part for part in qualname.split(".") if part not in _COMPILERS_NAMES)
        return all(part in self.names or self.is_made_of_words(part) for part in parts)

    def is_made_of_words(self, name: str) -> bool:
        while self._unsplit:
            self._words.update(self._unsplit.pop().lower().split("_"))
        return self._words.issuperset(name.lower().split("_"))

    def _add(self, names: Iterable[str]) -> None:
        new = {*names} - self.names
        self.names |= new
        self._unsplit |= new
