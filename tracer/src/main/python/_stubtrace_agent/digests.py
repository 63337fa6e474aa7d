"""Cheap summaries of values: classes by id, and one level into the common collections.

Values with different digests very likely have different shapes. The converse need not hold.
"""

from __future__ import annotations

from itertools import islice
from types import CoroutineType, FunctionType, GeneratorType, MethodType

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable
    from typing import Any

_MOST_ITEMS = 32


def _classes(items: Iterable[object]) -> object:
    try:
        return frozenset(map(id, map(type, islice(items, _MOST_ITEMS))))
    except RuntimeError:  # Another thread changed it.
        return None


def _tuple(items: tuple[object, ...]) -> object:
    return tuple(map(id, map(type, items))) if len(items) <= 4 else _classes(items)


def _dict(items: dict[object, object]) -> object:
    return (_classes(items), _classes(items.values()), min(len(items), 8)) if items else None


# For the classes whose instances differ in shape, what tells them apart.
DETAILS: dict[int, Callable[[Any], object]] = {
    id(bool): id,
    id(type): id,
    id(FunctionType): lambda function: id(function.__code__),
    id(MethodType): lambda method: id(method.__func__),
    id(GeneratorType): lambda generator: id(generator.gi_code),
    id(CoroutineType): lambda coroutine: id(coroutine.cr_code),
    id(list): _classes,
    id(set): _classes,
    id(frozenset): _classes,
    id(tuple): _tuple,
    id(dict): _dict,
}


# For the classes that are recorded as one, an id that they share.
STAND_INS: dict[int, int] = {}


def digest(value: object) -> object:
    kind = id(type(value))
    return (kind, DETAILS[kind](value)) if kind in DETAILS else STAND_INS.get(kind, kind)
