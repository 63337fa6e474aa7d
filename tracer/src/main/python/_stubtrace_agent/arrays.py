"""What the agent knows of numpy."""

from __future__ import annotations

from .introspection import module_of, mro_of, namespace_of, qualname_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any


def scalar_class_reader(cls: type) -> Callable[[Any], type] | None:
    """Reads the class of an array's elements, through getters that are written in C."""
    for base in mro_of(cls):
        if qualname_of(base) == "ndarray" and module_of(base) == "numpy":
            dtype_of = namespace_of(base)["dtype"].__get__
            return lambda array: dtype_of(array).type
    return None
