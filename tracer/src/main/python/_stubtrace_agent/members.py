"""Lists an instance's attributes, slots and named-tuple fields, running none of its code."""

from __future__ import annotations

from itertools import islice
from types import MemberDescriptorType

from .introspection import DICT, TUPLE, class_of, dict_reader, is_a, mro_of, namespace_of

_MOST_ATTRIBUTES = 256


def members(instance: object) -> list[tuple[object, object]]:
    cls = class_of(instance)
    found: list[tuple[object, object]] = []
    for base in mro_of(cls)[:-1]:
        namespace = namespace_of(base)
        if "__slots__" in namespace:
            found += _slots(instance, base)
        if type(namespace.get("_fields")) is tuple and is_a(instance, tuple):
            found += zip(namespace["_fields"], TUPLE.__iter__(instance))
    read_dict = dict_reader(cls)
    attributes = read_dict(instance) if read_dict else None
    if is_a(attributes, dict):
        try:
            found += islice(DICT.items(attributes), _MOST_ATTRIBUTES)
        except RuntimeError:  # Another thread changed it.
            pass
    return found


def _slots(instance: object, owner: type) -> list[tuple[object, object]]:
    filled: list[tuple[object, object]] = []
    for name, member in namespace_of(owner).copy().items():
        if type(member) is MemberDescriptorType and member.__objclass__ is owner:
            try:
                filled.append((name, member.__get__(instance)))
            except AttributeError:
                pass
    return filled
