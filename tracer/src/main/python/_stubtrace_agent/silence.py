"""Parses a file for the second time without repeating its syntax warnings."""

from __future__ import annotations

import _warnings

from .system import modules

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any, TypeVar

    T = TypeVar("T")

# The parser derives a warning's module from the file name, so this filter matches no other.
FILENAME = "<stubtrace>"
_IGNORE = ("ignore", None, Warning, FILENAME, 0)


def without_warnings(parse: Callable[[], T]) -> T:
    """Unlike `warnings.catch_warnings`, this is safe in threads and resets no registry."""
    owner: Any = modules.get("warnings", _warnings)
    filters: list[object] = getattr(owner, "filters", [])
    filters.insert(0, _IGNORE)
    try:
        return parse()
    finally:
        if _IGNORE in filters:
            filters.remove(_IGNORE)
