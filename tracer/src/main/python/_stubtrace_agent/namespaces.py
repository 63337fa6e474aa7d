"""Lists the names of a module, and of the classes and functions that it defines."""

from __future__ import annotations

from types import FunctionType

from .introspection import (
    DICT,
    LIST,
    TUPLE,
    class_of,
    dict_reader,
    is_a,
    lookup,
    module_name,
    module_of,
    mro_of,
    namespace_of,
    qualname_of,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

# The name under which a class lists its base, where no import can reach that.
NAMELESS_BASE = "__base__"


def scopes(namespace: dict[str, Any]) -> Iterator[tuple[str, object, dict[Any, Any]]]:
    """The qualified name, the owner and the variables of each. A module has no name or owner."""
    module = module_name(namespace)
    found: list[tuple[str, object, dict[Any, Any]]] = [("", None, DICT.copy(namespace))]
    opened: set[int] = set()
    for scope, owner, variables in found:  # It grows meanwhile.
        yield scope, owner, variables
        for name, value in variables.items():
            if type(name) is str and id(value) not in opened:
                qualname = f"{scope}.{name}" if scope else name
                inner = _variables_in(value, module, qualname)
                if inner is not None:
                    opened.add(id(value))
                    found.append((qualname, value, inner))
                elif _replaces_its_class(value, module, qualname):
                    found.append((qualname, class_of(value), _of_class(class_of(value))))


def exported_names(namespace: dict[str, Any]) -> list[object] | None:
    listed = DICT.get(namespace, "__all__")
    if is_a(listed, list):
        return LIST.copy(listed)
    return [*TUPLE.__iter__(listed)] if is_a(listed, tuple) else None


def _variables_in(value: Any, module: str, qualname: str) -> dict[Any, Any] | None:
    if is_a(value, type):
        is_defined_here = module_of(value) == module and qualname_of(value) == qualname
        is_made_here = "." not in qualname or qualname.endswith(NAMELESS_BASE)
        is_own = is_defined_here or (is_made_here and _is_nameless(value))
        return _of_class(value) if is_own else None
    elif is_a(value, FunctionType):
        is_own = "." not in qualname and value.__module__ == module
        return DICT.copy(value.__dict__) or None if is_own else None
    # Of any other object, only what shows that it stands in for a function.
    read_dict = dict_reader(class_of(value)) if callable(value) else None
    wrapped = DICT.get(read_dict(value), "__wrapped__") if read_dict else None
    return None if wrapped is None else {"__wrapped__": wrapped}


def _of_class(cls: type) -> dict[Any, Any]:
    variables = namespace_of(cls).copy()
    if type(variables.get("_member_map_")) is dict:
        variables.update(variables["_member_map_"])  # An enum hides them behind descriptors.
    nameless = [base for base in mro_of(cls)[1:] if _is_nameless(base)]
    if nameless and not _is_inherited(nameless[0], cls):
        variables[NAMELESS_BASE] = nameless[0]
    return variables


def _is_inherited(ancestor: type, cls: type) -> bool:
    """Whether it comes through another base. Classes are compared past any `__eq__`."""
    return any(id(ancestor) in map(id, mro_of(base)[1:]) for base in mro_of(cls)[1:])


def _is_nameless(cls: type) -> bool:
    """Whether a call made it. The classes of C code lack a name too, but have stubs."""
    is_from_python = "__module__" in namespace_of(cls) and module_of(cls) != "builtins"
    return is_from_python and lookup(module_of(cls), qualname_of(cls)) is not cls


def _replaces_its_class(value: object, module: str, qualname: str) -> bool:
    return qualname_of(class_of(value)) == qualname and module_of(class_of(value)) == module
