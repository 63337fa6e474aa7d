"""Describes each class once."""

from __future__ import annotations

from types import FunctionType, ModuleType

from .digests import STAND_INS
from .identity import Evictions
from .introspection import (
    UNBOUND,
    globals_of,
    is_a,
    lookup,
    module_name,
    module_of,
    mro_of,
    namespace_of,
    qualname_of,
    text,
)
from .log import Log, array, flag, optional, quote
from .pacing import Backoff
from .scope import ELSEWHERE, FOREIGN, MAIN_MODULES, SCRIPT, TRACED, Scope, SourceFile
from .system import modules
from .vocabulary import UNNAMED, Vocabulary

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

_STEADY_LOOKS = 16
# A suite may subclass the library's classes anew in each test. After so many with the same bases,
# one more shows nothing new, and is recorded as the last of them.
_MOST_SIBLINGS = 16
# A class that these make for a caller may have them as its module.
_CLASS_MAKERS = ("abc", "enum", "types")
_HEAP_TYPE, _BASE_TYPE = 1 << 9, 1 << 10
_flags_of: Callable[[type], int] = vars(type)["__flags__"].__get__


class Class(Backoff):
    """A class, which paces the looks at its instances. It does not keep the class itself alive."""

    def __init__(self, record: int, is_own: bool, is_traced: bool) -> None:
        super().__init__(_STEADY_LOOKS)
        self.record = record
        self.is_own = is_own
        self.is_traced = is_traced


class Classes:
    def __init__(
        self, log: Log, scope: Scope, words: Vocabulary, loading: set[str], exhaustive: bool
    ) -> None:
        self._most_siblings = float("inf") if exhaustive else _MOST_SIBLINGS
        self._siblings: dict[tuple[Class, ...], list[Class]] = {}
        self._log = log
        self._scope = scope
        self._words = words
        self._loading = loading
        self._by_id: dict[int, Class] = {}
        self._by_record: dict[int, Class] = {}
        self._evictions = Evictions(self._by_id)
        self._stand_in_evictions = Evictions(STAND_INS)

    def of(self, cls: type) -> Class:
        known = self._by_id.get(id(cls))
        if known is None:
            # Bases first, so that a long chain of them needs no recursion.
            for base in mro_of(cls)[:0:-1]:
                if id(base) not in self._by_id:
                    self._describe(base)
            known = self._describe(cls)
        return known

    def _file_of(self, cls: type, module: str) -> SourceFile:
        # Several files may run as `__main__`. Failing a method to go by, it is the latest.
        for member in namespace_of(cls).copy().values() if module in MAIN_MODULES else ():
            if is_a(member, FunctionType) and module_name(member.__globals__) == module:
                file = self._scope.known_file(member.__code__.co_filename)
                if file is not FOREIGN:
                    return file
        return self._scope.module(module)

    def _may_be_named_by_data(self, cls: type, module: str, qualname: str) -> bool:
        """A call can give a class any name. The standard library's own are named by statements."""
        home = modules.get(module)
        file = text(globals_of(home).get("__file__")) if is_a(home, ModuleType) else ""
        is_standard = home is not None and module not in MAIN_MODULES + _CLASS_MAKERS
        if is_standard and (not file or self._scope.is_standard(file)):
            return False
        is_from_c = _flags_of(cls) & (_HEAP_TYPE | _BASE_TYPE) != _HEAP_TYPE | _BASE_TYPE
        is_from_library = "<locals>" in qualname and self._scope.module(module) is FOREIGN
        return not (is_from_c or is_from_library or self._words.spells(qualname))

    def _describe(self, cls: type) -> Class:
        module, qualname = module_of(cls), str.__str__(qualname_of(cls))
        file = self._file_of(cls, module)
        bases = [self._by_id[id(base)] for base in mro_of(cls)[1:] if id(base) in self._by_id]
        is_throwaway = file.drives and "<locals>" in qualname
        is_sibling = is_throwaway and any(base.is_traced for base in bases)
        siblings = self._siblings.setdefault(tuple(bases), []) if is_sibling else []
        if len(siblings) >= self._most_siblings:
            described = siblings[-1]
            STAND_INS[id(cls)] = id(described)
            self._stand_in_evictions.register(cls)
        else:
            described = self._record(cls, file, bases)
            siblings.append(described)
        self._by_id[id(cls)] = described
        self._evictions.register(cls)
        return described

    def _record(self, cls: type, file: SourceFile, bases: list[Class]) -> Class:
        module, qualname = module_of(cls), str.__str__(qualname_of(cls))
        origin = SCRIPT if file is FOREIGN and module in MAIN_MODULES else file.origin
        found = lookup(module, qualname)
        # A decorator or a metaclass meets a class before its name is bound.
        may_be_unbound = file.module in self._loading or module in MAIN_MODULES
        is_due = found is UNBOUND and may_be_unbound and "<locals>" not in qualname
        if found is not cls and self._may_be_named_by_data(cls, module, qualname):
            qualname, is_due = UNNAMED, False
        fields = [
            quote(file.module or module),
            quote(qualname),
            optional(file.path and quote(file.path)),
            quote(origin),
            flag(found is cls or is_due),
            array(base.record for base in bases),
        ]
        record = self._log.define("class", ",".join(fields))
        is_own = origin != ELSEWHERE or any(base.is_own for base in bases)
        return self._by_record.setdefault(record, Class(record, is_own, origin == TRACED))
