"""Takes a bounded sample of a standard collection, past any methods that a subclass overrides."""

from __future__ import annotations

from gc import get_referents
from itertools import islice
from types import MemberDescriptorType

from .introspection import DICT, LIST, TUPLE, is_a, module_of, namespace_of, qualname_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections import deque
    from collections.abc import Callable, Sequence
    from typing import Any

    # Takes a collection and a size; gives a sample for each of its type arguments.
    Sampler = Callable[[Any, int], Sequence[Sequence[Any]]]
else:
    from _collections import deque

_DEQUE: Any = deque
_TEXT_MEMBERS = {
    ("re", "Match"): "re",
    ("re", "Pattern"): "pattern",
    ("posix", "DirEntry"): "name",
    ("nt", "DirEntry"): "name",
}


def _sequence(base: Any) -> Sampler:
    length, item = base.__len__, base.__getitem__

    def sample(value: Any, size: int) -> Sequence[Sequence[Any]]:
        count = length(value)
        if count <= size:
            return (item(value, slice(size)),)
        # An odd stride does not keep landing on the same half of alternating items.
        spread = item(value, slice(None, None, (2 * count // size) | 1))
        ends = size // 4
        return (item(value, slice(ends)) + spread + item(value, slice(-ends, None)),)

    return sample


def _unordered(base: Any) -> Sampler:
    return lambda value, size: (list(islice(base.__iter__(value), size)),)


def _both_ends(items: Any, size: int) -> list[Any]:
    if len(items) <= size:
        return list(items)
    return [*islice(items, size // 2), *islice(reversed(items), size // 2)]


def _deque(value: Any, size: int) -> Sequence[Sequence[Any]]:
    first, last = _DEQUE.__iter__(value), _DEQUE.__reversed__(value)
    return ([*islice(first, size // 2), *islice(last, size // 2)],)


def _mapping(value: Any, size: int) -> Sequence[Sequence[Any]]:
    return _both_ends(DICT.keys(value), size), _both_ends(DICT.values(value), size)


def _view(value: Any, size: int) -> Sequence[Sequence[Any]]:
    # Iterating over an OrderedDict's view would hash its keys, and a proxy may wrap anything.
    viewed = get_referents(value)
    return _mapping(viewed[0], size) if viewed and is_a(viewed[0], dict) else ((), ())


def _member(base: type, name: str) -> Sampler:
    read = vars(base)[name].__get__
    return lambda value, size: ((read(value),),)


def text_reader(cls: type) -> Callable[[Any], object] | None:
    """Reads the string that shows whether a standard object works on text or on bytes.

    The classes are known by name, because importing their modules would change the program.
    """
    member = _TEXT_MEMBERS.get((module_of(cls), qualname_of(cls)), "")
    descriptor = namespace_of(cls).get(member)
    if type(descriptor) is not MemberDescriptorType:
        return None
    read = descriptor.__get__
    return (lambda match: read(match).pattern) if member == "re" else read


tuple_items = _sequence(TUPLE)
_VIEWS: list[Any] = [DICT().keys(), DICT().values(), DICT().items(), vars(type)]

SAMPLERS: list[tuple[type, Sampler]] = [
    (list, _sequence(LIST)),
    (tuple, tuple_items),
    (dict, _mapping),
    (set, _unordered(set)),
    (frozenset, _unordered(frozenset)),
    (deque, _deque),
    *((view.__class__, _view) for view in _VIEWS),
    (property, _member(property, "fget")),
    (staticmethod, _member(staticmethod, "__func__")),
    (classmethod, _member(classmethod, "__func__")),
]
