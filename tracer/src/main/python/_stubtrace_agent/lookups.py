"""Records what no namespace shows: what descriptors and a module's `__getattr__` give, and what a
constructor without source leaves in an instance.

The agent never asks for an attribute. It listens to the returns of the code that answers when the
program does, in whichever library that code is.
"""

from __future__ import annotations

from _weakref import ref
from types import FunctionType

from . import bytecode
from .attributes import Attributes
from .bindings import is_generated
from .digests import digest
from .introspection import (
    UNBOUND,
    class_member,
    class_of,
    is_a,
    module_of,
    mro_of,
    namespace_of,
    qualname_of,
    read_locals,
    text,
)
from .listeners import Listeners
from .log import Log, quote
from .pacing import Pace, Pacer
from .scope import Scope
from .shapes import Shapes
from .vocabulary import Vocabulary

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from types import FrameType
    from typing import Any

    # Takes the first arguments of a call, and its result. Returns whether that was news.
    Observer = Callable[[list[Any], object], bool]

_PLAIN_METACLASSES = ("builtins", "abc", "enum", "typing")
_MOST_DIGESTS = 10_000


class Lookups:
    def __init__(
        self,
        log: Log,
        scope: Scope,
        shapes: Shapes,
        attributes: Attributes,
        words: Vocabulary,
        listeners: Listeners,
        pacer: Pacer,
    ) -> None:
        self._log = log
        self._scope = scope
        self._shapes = shapes
        self._attributes = attributes
        self._words = words
        self._listeners = listeners
        self._pacer = pacer
        self._digests: set[object] = set()
        self._seen: set[str] = set()

    def watch_module(self, module: str, variables: dict[Any, Any]) -> None:
        def served(arguments: list[Any], value: object) -> bool:
            name = text(arguments[0])
            return name in self._words.names and self._record(module, "", name, "module", value)

        self._watch(variables.get("__getattr__"), 1, served)

    def watch_class(self, cls: type, variables: dict[Any, Any]) -> None:
        for kind in {id(class_of(value)): class_of(value) for value in variables.values()}.values():
            self._watch(class_member(kind, "__get__"), 3, self._got)
            self._watch(class_member(kind, "__set__"), 3, self._assigned)
        constructor = class_member(cls, "__init__")
        has_framework = module_of(class_of(cls)) not in _PLAIN_METACLASSES
        # The fields of a dataclass have their types written.
        if "__dataclass_fields__" not in variables and (has_framework or is_generated(constructor)):
            self._watch(constructor, 1, self._constructed)

    def _watch(self, function: Any, count: int, observer: Observer) -> None:
        if not is_a(function, FunctionType) or id(function.__code__) in self._listeners.by_code:
            return
        code, pace = ref(function.__code__), Pace()
        pace.on_waking = lambda: self._listeners.arm(code())
        names = [*bytecode.parameter_names(function.__code__)[0], "", "", ""][:count]

        def listen(frame: FrameType, value: object) -> bool:
            if not pace.asleep and bytecode.is_returning(frame):
                if observer(read_locals(frame, names), value):
                    self._pacer.saw_news(pace)
                    self._log.flush()
                pace.credit -= 1
                if pace.credit <= 0:
                    self._pacer.put_to_sleep(pace)
            return pace.asleep

        self._listeners.add(function.__code__, listen)

    def _got(self, arguments: list[Any], value: object) -> bool:
        descriptor, instance, owner = arguments
        if instance is None:
            return is_a(owner, type) and self._through(descriptor, owner, "class", value)
        return self._through(descriptor, class_of(instance), "instance", value)

    def _assigned(self, arguments: list[Any], _: object) -> bool:
        descriptor, instance, value = arguments
        return self._through(descriptor, class_of(instance), "assigned", value)

    def _constructed(self, arguments: list[Any], _: object) -> bool:
        met: list[Any] = []
        self._shapes.of(arguments[0], met)
        self._attributes.look_at_all(met)
        return bool(self._log.waiting)

    def _through(self, descriptor: object, cls: type, way: str, value: object) -> bool:
        key = (id(descriptor), id(cls), way, digest(value))
        if key in self._digests or value is UNBOUND:
            return False
        if len(self._digests) > _MOST_DIGESTS:
            self._digests.clear()
        self._digests.add(key)
        for base in mro_of(cls):
            file = self._scope.module(module_of(base))
            for name, member in namespace_of(base).copy().items() if file.traced else ():
                if member is descriptor and "<locals>" not in qualname_of(base):
                    place = (file.module, qualname_of(base), text(name))
                    is_safe = self._words.admits(place[2], member, base)
                    return is_safe and self._record(*place, way, value)
        return False

    def _record(self, module: str, scope: str, name: str, way: str, value: object) -> bool:
        met: list[Any] = []
        fields = f"{','.join(map(quote, (module, scope, name, way)))},{self._shapes.of(value, met)}"
        if fields in self._seen:
            return False
        self._seen.add(fields)
        self._log.observe("lookup", fields)
        self._attributes.look_at_all(met)
        return True
