"""Records which files run, and what the names of their modules and classes are bound to."""

from __future__ import annotations

import sys
from types import ModuleType

from .attributes import Attributes
from .bindings import Bindings
from .introspection import globals_of, is_a, module_name, mro_of, namespace_of, text
from .log import Log, array, optional, quote
from .lookups import Lookups
from .namespaces import exported_names, scopes
from .scope import Scope, SourceFile
from .system import modules
from .vocabulary import Vocabulary

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_PYTHON = quote(f"{sys.version_info[0]}.{sys.version_info[1]}")
# Stands for the public names of a class that may be data.
_WITHHELD = "__withheld__"
_INTERPRETERS_OWN = frozenset(
    """__name__ __doc__ __package__ __loader__ __spec__ __file__ __cached__ __builtins__ __path__
    __annotations__ __module__ __qualname__ __dict__ __weakref__ __firstlineno__
    __static_attributes__ __classcell__ __orig_bases__""".split()
)


class Modules:
    def __init__(
        self,
        log: Log,
        scope: Scope,
        bindings: Bindings,
        attributes: Attributes,
        lookups: Lookups,
        words: Vocabulary,
    ) -> None:
        self._log = log
        self._scope = scope
        self._bindings = bindings
        self._attributes = attributes
        self._lookups = lookups
        self._words = words
        self._files: dict[SourceFile, str] = {}
        self._roots: set[str] = set()
        self._seen: set[tuple[tuple[str, str, str], int]] = set()

    def add(self, file: SourceFile, namespace: dict[str, Any]) -> None:
        if file in self._files:
            return
        self._files[file] = module_name(namespace)
        fields = ",".join(map(quote, (file.path or "", file.module, file.origin)))
        self._log.observe("file", f"{fields},{_PYTHON}")
        for root in self._scope.import_roots():
            if root not in self._roots:
                self._roots.add(root)
                self._log.observe("root", quote(root))
        self._log.flush()

    def imported(self, file: SourceFile, namespace: dict[str, Any]) -> None:
        exported = exported_names(namespace)
        known = (name for name in map(text, exported or ()) if name in self._words.names)
        listed = None if exported is None else array(map(quote, known))
        self._log.observe("module", f"{quote(file.module)},{optional(listed)}")
        self._record(file, namespace, "import")

    def exiting(self) -> None:
        for file, name in list(self._files.items()):
            module = modules.get(name)
            if is_a(module, ModuleType) and self._scope.module(name) is file:
                self._record(file, globals_of(module), "exit")

    def _record(self, file: SourceFile, namespace: dict[str, Any], moment: str) -> None:
        for scope, owner, variables in scopes(namespace):
            is_class = is_a(owner, type)
            if moment == "import":
                self._watch(file, owner, variables)
            for name, value in variables.items():
                if type(name) is str and name not in _INTERPRETERS_OWN:
                    words = self._words
                    if name in words.names or (is_class and words.admits(name, value, owner)):
                        self._record_variable((file.module, scope, name), moment, value)
                    elif is_class and not name.startswith("_") and _introduces(owner, name):
                        self._record_variable((file.module, scope, _WITHHELD), moment, None)
        self._log.flush()

    def _watch(self, file: SourceFile, owner: Any, variables: dict[Any, Any]) -> None:
        if owner is None:
            self._lookups.watch_module(file.module, variables)
        elif is_a(owner, type):
            self._words.learn_from_library(owner)
            self._lookups.watch_class(owner, variables)

    def _record_variable(self, place: tuple[str, str, str], moment: str, value: object) -> None:
        met: list[Any] = []
        shape = self._bindings.shape_of(value, met)
        self._attributes.look_at_all(met)
        if (place, shape) not in self._seen:
            self._seen.add((place, shape))
            self._log.observe("variable", f"{','.join(map(quote, (*place, moment)))},{shape}")


def _introduces(cls: Any, name: str) -> bool:
    return not any(name in namespace_of(base) for base in mro_of(cls)[1:])
