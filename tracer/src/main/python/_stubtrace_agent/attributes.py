"""Records what the attributes of instances hold, and when one instance's attribute changes."""

from __future__ import annotations

from _weakref import ref
from itertools import islice
from types import MemberDescriptorType

from .classes import Classes
from .functions import Functions
from .introspection import class_of, dict_reader, is_a, mro_of, namespace_of
from .log import Log, array, optional, quote
from .pacing import Pacer
from .shapes import Shapes
from .vocabulary import Vocabulary

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

_MOST_INSTANCES_AT_ONCE = 16
_MOST_ATTRIBUTES = 256
_MOST_REMEMBERED = 512
_TUPLE: Any = tuple
_DICT: Any = dict


class Attributes:
    def __init__(self, log: Log, classes: Classes, functions: Functions, shapes: Shapes, words: Vocabulary, pacer: Pacer):
        self._functions = functions
        self._log = log
        self._classes = classes
        self._shapes = shapes
        self._names = words.names
        self._pacer = pacer
        self._seen: set[tuple[int, str, int, int | None]] = set()
        self._remembered: dict[int, tuple[Callable[[], object], dict[str, int]]] = {}

    def look_at_all(self, met: list[Any]) -> bool:
        """Looks at instances and at those that they hold. Returns whether that brought news."""
        known = len(self._seen)
        done: set[int] = set()
        classes: set[int] = set()
        for instance in met:  # It grows meanwhile.
            is_due = len(done) < _MOST_INSTANCES_AT_ONCE or id(type(instance)) not in classes
            if is_due and id(instance) not in done:
                done.add(id(instance))
                classes.add(id(type(instance)))
                self.look_at(instance, met)
        return len(self._seen) > known

    def look_at(
        self, instance: object, met: list[Any], earlier: dict[str, int] | None = None
    ) -> dict[str, int]:
        """Returns the shape of each attribute, which a later look can take as `earlier`."""
        owner = self._classes.of(type(instance))
        if not owner.is_own or is_a(instance, type):
            return {}
        held = {
            name: self._shapes.of(value, met)
            for name, value in _members(instance)
            if type(name) is str and name in self._names
        }
        earlier = self._exchange(instance, held) or earlier or {}
        if held != earlier:
            for name, shape in held.items():
                previous = earlier.get(name)
                key = (owner.record, name, shape, None if previous == shape else previous)
                if previous != shape and key not in self._seen:
                    self._seen.add(key)
                    setters = array(self._functions.setters(type(instance), name))
                    fields = f"{owner.record},{quote(name)},{shape},{optional(previous)},{setters}"
                    self._log.observe("attribute", fields)
                    self._pacer.saw_news(owner)
        self._pacer.looked(owner)
        return held

    def _exchange(self, instance: object, held: dict[str, int]) -> dict[str, int] | None:
        """Remembers an instance's shapes, and returns those from the last look at it."""
        if not can_be_remembered(instance):
            return None
        last = self._remembered.get(id(instance))
        if len(self._remembered) >= _MOST_REMEMBERED:
            self._remembered.clear()
        self._remembered[id(instance)] = (ref(instance), held)
        return last[1] if last and last[0]() is instance else None


_weak_reference_offset: Callable[[type], int] = vars(type)["__weakrefoffset__"].__get__


def can_be_remembered(instance: object) -> bool:
    """Without a weak reference, an instance cannot be told from a later one with the same id."""
    return _weak_reference_offset(type(instance)) != 0


def _members(instance: object) -> list[tuple[object, object]]:
    cls = class_of(instance)
    members: list[tuple[object, object]] = []
    for base in mro_of(cls)[:-1]:
        namespace = namespace_of(base)
        if "__slots__" in namespace:
            members += _slots(instance, base)
        fields: Any = namespace.get("_fields")
        if class_of(fields) is tuple and is_a(instance, tuple):
            members += zip(fields, _TUPLE.__iter__(instance))
    read_dict = dict_reader(cls)
    if read_dict:
        try:
            members += list(islice(_DICT.items(read_dict(instance)), _MOST_ATTRIBUTES))
        except RuntimeError:  # Another thread changed it.
            pass
    return members


def _slots(instance: object, owner: type) -> list[tuple[object, object]]:
    filled: list[tuple[object, object]] = []
    for name, member in namespace_of(owner).copy().items():
        if type(member) is MemberDescriptorType and member.__objclass__ is owner:
            try:
                filled.append((name, member.__get__(instance)))
            except AttributeError:
                pass
    return filled
