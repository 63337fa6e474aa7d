"""Records what the attributes of instances hold, and when one instance's attribute changes."""

from __future__ import annotations

from .classes import Class, Classes
from .functions import Functions
from .introspection import class_of, is_a
from .log import Log, array, optional, quote
from .members import members
from .shapes import Shapes
from .vocabulary import Vocabulary

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_MOST_INSTANCES_AT_ONCE = 8
_MOST_DISTRUSTED = 512


class Attributes:
    def __init__(
        self, log: Log, classes: Classes, functions: Functions, shapes: Shapes, words: Vocabulary
    ) -> None:
        self._log = log
        self._classes = classes
        self._functions = functions
        self._shapes = shapes
        self._names = words.names
        self._seen: set[tuple[int, str, int, int | None]] = set()
        # By the ids of an instance and its class. A weak reference would show, so a later instance
        # may be taken for it, which costs one observation.
        self._distrusted: dict[tuple[int, int], dict[str, int]] = {}

    def look_at_all(self, met: list[Any]) -> None:
        """Looks at a few of the instances, at least one of each class, and at those they hold."""
        done: set[int] = set()
        classes: set[int] = set()
        for instance in met:  # It grows meanwhile.
            kind = id(class_of(instance))
            has_turn = len(done) < _MOST_INSTANCES_AT_ONCE or kind not in classes
            if has_turn and id(instance) not in done:
                done.add(id(instance))
                classes.add(kind)
                self.look_at(instance, met)

    def look_at(
        self, instance: object, met: list[Any], earlier: dict[str, int] | None = None
    ) -> dict[str, int]:
        """Returns the shape of each attribute, which a later look can take as `earlier`."""
        owner = self._classes.of(type(instance))
        if not owner.is_own or is_a(instance, type):
            return {}
        inner: list[Any] = []
        shape_of, names = self._shapes.of, self._names
        held = {
            name: shape_of(value, inner)
            for name, value in members(instance)
            if type(name) is str and name in names
        }
        distrusted = self._distrusted.get((id(instance), id(class_of(instance))))
        if distrusted:
            held = dict(held.items() - distrusted.items())
        earlier = earlier or {}
        known = len(self._seen)
        for name, shape in held.items() - earlier.items():
            self._record(instance, owner, name, shape, earlier.get(name))
        if len(self._seen) > known:
            owner.renew()
            met += inner
        return held

    def distrust(self, instance: object, names: set[str]) -> None:
        """Ignores what a method that then raised has left in some attributes of an instance."""
        if len(self._distrusted) >= _MOST_DISTRUSTED:
            self._distrusted.clear()
        self._distrusted[id(instance), id(class_of(instance))] = {
            name: self._shapes.of(value, [])
            for name, value in members(instance)
            if type(name) is str and name in names
        }

    def trust(self, instance: object) -> None:
        """Forgets the earlier instance at the address of one that is being constructed."""
        self._distrusted.pop((id(instance), id(class_of(instance))), None)

    def _record(
        self, instance: object, owner: Class, name: str, shape: int, previous: int | None
    ) -> None:
        if (owner.record, name, shape, previous) not in self._seen:
            self._seen.add((owner.record, name, shape, previous))
            setters = array(self._functions.setters(type(instance), name))
            fields = f"{owner.record},{quote(name)},{shape},{optional(previous)},{setters}"
            self._log.observe("attribute", fields)
