"""Reads classes, modules and frames without running any of the program's code.

Plain attribute access could reach a metaclass, a property or a lazy module's hook, so these go
to the interpreter's own descriptors.
"""

from __future__ import annotations

import sys
from sys import getrefcount
from types import GetSetDescriptorType, ModuleType

from .system import modules

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from types import FrameType, MappingProxyType
    from typing import Any

mro_of: Callable[[type], tuple[type, ...]] = vars(type)["__mro__"].__get__
qualname_of: Callable[[type], str] = vars(type)["__qualname__"].__get__
namespace_of: Callable[[type], MappingProxyType[str, Any]] = vars(type)["__dict__"].__get__
globals_of: Callable[[Any], dict[str, Any]] = vars(ModuleType)["__dict__"].__get__
_module_of: Callable[[type], object] = vars(type)["__module__"].__get__

UNBOUND = object()

# Typed loosely, since their methods are called unbound, past whatever a subclass overrides.
DICT: Any = dict
LIST: Any = list
TUPLE: Any = tuple

class_of: Callable[[Any], type] = type


def is_a(value: object, base: type) -> bool:
    """`isinstance` for a built-in base, but without asking the value for its `__class__`."""
    return issubclass(type(value), base)


def text(value: object) -> str:
    return value if type(value) is str else ""


def module_name(namespace: dict[str, Any]) -> str:
    return text(DICT.get(namespace, "__name__"))


def module_of(cls: type) -> str:
    try:
        return text(_module_of(cls))
    except AttributeError:
        return ""


def lookup(module: str, qualname: str) -> object:
    """What a name stands for, if its module is loaded and the name is bound."""
    found = modules.get(module)
    if not is_a(found, ModuleType):
        return UNBOUND
    first, *nested = qualname.split(".")
    value: Any = globals_of(found).get(first, UNBOUND)
    for name in nested:
        value = namespace_of(value).get(name, UNBOUND) if is_a(value, type) else UNBOUND
    return value


def class_member(cls: type, name: str) -> object:
    """The nearest value of a name in a class or its ancestors, past any descriptor."""
    for base in mro_of(cls):
        namespace = namespace_of(base)
        if name in namespace:
            return namespace[name]
    return UNBOUND


def dict_reader(cls: type) -> Callable[[Any], dict[Any, Any]] | None:
    """Reads the `__dict__` of instances, unless they have none or the class intercepts it."""
    for base in mro_of(cls):
        descriptor = namespace_of(base).get("__dict__")
        if descriptor is not None:
            is_plain = type(descriptor) is GetSetDescriptorType and descriptor.__objclass__ is base
            return descriptor.__get__ if is_plain else None
    return None


def read_locals(frame: FrameType, names: list[str]) -> list[Any]:
    snapshot = frame.f_locals
    values = [snapshot.get(name, UNBOUND) for name in names]
    # 3.12 leaves the snapshot on the frame, where it would keep a deleted argument alive. Older
    # versions write it back after the hook, and newer ones take none.
    if _LEAVES_SNAPSHOT and getrefcount(snapshot) <= 3:
        snapshot.clear()
    return values


_LEAVES_SNAPSHOT = sys.version_info[:2] == (3, 12)
