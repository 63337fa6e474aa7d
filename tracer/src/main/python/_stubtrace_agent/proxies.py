"""Looks through the proxies of libraries, such as Flask's `request` and Django's lazy objects."""

from __future__ import annotations

from _weakref import CallableProxyType, ProxyType
from types import FunctionType

from .introspection import UNBOUND, class_of, is_a, mro_of, namespace_of, qualname_of
from .members import members

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_TARGETS = ("_wrapped", "__wrapped__")


def is_proxy(cls: type) -> bool:
    """A proxy passes for its target by answering for `__class__`."""
    return (
        cls is ProxyType
        or cls is CallableProxyType
        or any("__class__" in namespace_of(base) for base in mro_of(cls)[:-1])
    )


def target_of(proxy: object) -> object:
    """UNBOUND where there is none yet, or where it would take code to find it."""
    held: dict[Any, Any] = dict(members(proxy))
    variable = held.get("_LocalProxy__wrapped")
    if qualname_of(class_of(variable)) == "ContextVar":
        return _in_context(variable, held.get("_get_current_object"))
    target = next((held[name] for name in _TARGETS if name in held), UNBOUND)
    return UNBOUND if class_of(target) is object or is_proxy(class_of(target)) else target


def _in_context(variable: Any, getter: Any) -> object:
    """Werkzeug's proxies stand for the value of a context variable, or for one attribute of it."""
    target: object = variable.get(UNBOUND)
    for cell in (is_a(getter, FunctionType) and getter.__closure__) or ():
        if qualname_of(class_of(cell.cell_contents)) == "attrgetter":
            [name] = cell.cell_contents.__reduce__()[1]
            return dict(members(target)).get(name, UNBOUND)
    return target
