"""Tables keyed by id(), which neither hash their keys nor keep them alive."""

from __future__ import annotations

from _weakref import ref

TYPE_CHECKING = False
if TYPE_CHECKING:
    from functools import partial
    from typing import Any
else:
    from _functools import partial


class Evictions:
    """Drops an object's entry from a table when it dies, before its id can be used again."""

    def __init__(self, table: dict[int, Any]) -> None:
        self._table = table
        self._references: dict[int, object] = {}

    def register(self, key: object) -> None:
        # The callback is C code, so that no debugger steps into it and no stack limit stops it.
        self._references[id(key)] = ref(key, partial(self._table.pop, id(key)))
        if len(self._references) > 2 * len(self._table) + 100:
            for dead in self._references.keys() - self._table.keys():
                self._references.pop(dead, None)
