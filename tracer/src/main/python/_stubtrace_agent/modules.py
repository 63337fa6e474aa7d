"""Records which files run, and the variables of their modules and classes."""

from __future__ import annotations

import sys
from types import ModuleType

from .attributes import Attributes
from .introspection import DICT, globals_of, is_a, module_name, module_of, namespace_of, qualname_of
from .log import Log, quote
from .scope import Scope, SourceFile
from .shapes import Shapes
from .vocabulary import Vocabulary

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

_PYTHON = quote(f"{sys.version_info[0]}.{sys.version_info[1]}")
_INTERPRETERS_OWN = frozenset(
    """__name__ __doc__ __package__ __loader__ __spec__ __file__ __cached__ __builtins__ __path__
    __annotations__ __module__ __qualname__ __dict__ __weakref__ __firstlineno__
    __static_attributes__ __classcell__ __orig_bases__""".split()
)


class Modules:
    def __init__(
        self, log: Log, scope: Scope, shapes: Shapes, attributes: Attributes, words: Vocabulary
    ) -> None:
        self._log = log
        self._scope = scope
        self._shapes = shapes
        self._attributes = attributes
        self._names = words.names
        self._files: dict[SourceFile, str] = {}
        self._roots: set[str] = set()
        self._seen: set[tuple[str, str, str, int]] = set()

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
        self._record(file, namespace, "import")

    def exiting(self) -> None:
        for file, name in list(self._files.items()):
            module = sys.modules.get(name)
            if is_a(module, ModuleType) and self._scope.module(name) is file:
                self._record(file, globals_of(module), "exit")

    def _record(self, file: SourceFile, namespace: dict[str, Any], moment: str) -> None:
        for owner, name, value in _variables(namespace):
            if name in self._names and name not in _INTERPRETERS_OWN:
                met: list[Any] = []
                shape = self._shapes.of(value, met)
                self._attributes.look_at_all(met)
                if (file.module, owner, name, shape) not in self._seen:
                    self._seen.add((file.module, owner, name, shape))
                    fields = ",".join(map(quote, (file.module, owner, name, moment)))
                    self._log.observe("variable", f"{fields},{shape}")
        self._log.flush()


def _variables(namespace: dict[str, Any]) -> Iterator[tuple[str, str, Any]]:
    """The scope, name and value of each variable of a module and of the classes it defines."""
    module = module_name(namespace)
    scopes: list[tuple[str, dict[Any, Any]]] = [("", DICT.copy(namespace))]
    for owner, variables in scopes:  # It grows meanwhile.
        for name, value in variables.items():
            if type(name) is not str:
                continue
            yield owner, name, value
            qualname = f"{owner}.{name}" if owner else name
            if is_a(value, type) and module_of(value) == module and qualname_of(value) == qualname:
                scopes.append((qualname, namespace_of(value).copy()))
