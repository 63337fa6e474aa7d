"""Reduces a value to the id of its shape record."""

from __future__ import annotations

from types import ModuleType

from . import arrays, fingerprint, proxies, sampling
from .callables import Callables
from .classes import Class, Classes
from .digests import DETAILS
from .identity import Evictions
from .introspection import UNBOUND, dict_reader, globals_of, is_a, module_name, mro_of, namespace_of
from .log import Log, array, optional, quote
from .mocks import is_mock
from .planted import Planted
from .vocabulary import Vocabulary

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any

    # Takes a value, its depth and the list that gathers instances of the project's classes.
    Reader = Callable[[Any, int, list[Any]], int]

# By depth: how many items of a collection have their class read, and how many are looked into;
# and how many keys a dict may have to be recorded key by key.
_SAMPLED = (256, 64, 32, 16)
_OPENED = (24, 8, 4, 3)
_MOST_KEYS = (64, 32, 8, 4)
_DEEPEST = len(_SAMPLED)
_LONGEST_TUPLE = 10


class Shapes:
    def __init__(
        self,
        log: Log,
        classes: Classes,
        callables: Callables,
        words: Vocabulary,
        planted: Planted,
        exhaustive: bool,
    ) -> None:
        self._exhaustive = exhaustive
        self._log = log
        self._classes = classes
        self._callables = callables
        self._keys = words.keys
        self._planted = planted
        self.unseen = log.define("shape", '"unseen"')
        self.mutable: set[int] = set()
        self._booleans = (log.define("shape", '"bool",false'), log.define("shape", '"bool",true'))
        # By the id of a class: the one shape of all its instances, or else how to find theirs.
        self._fixed = {id(type(None)): log.define("shape", '"none"')}
        self._readers: dict[int, Reader] = {id(bool): self._boolean}
        self._evictions = (Evictions(self._fixed), Evictions(self._readers), Evictions(DETAILS))
        self._compounds: dict[tuple[object, ...], int] = {}

    def of(self, value: object, met: list[Any], depth: int = 0) -> int:
        """Adds to `met` the instances in the value whose attributes are worth a look."""
        if self._planted.marks and self._planted.holds(value):
            return self.of_planted()
        kind = id(type(value))
        shape = self._fixed.get(kind)
        if shape is not None:
            return shape
        reader = self._readers.get(kind)
        if reader is None:
            self._learn(type(value))
            return self.of(value, met, depth)
        return reader(value, depth, met)

    def of_local(self, value: object, met: list[Any]) -> int:
        return self.unseen if value is UNBOUND else self.of(value, met)

    def of_planted(self) -> int:
        return self._log.define("shape", '"mock",null')

    def _learn(self, cls: type) -> None:
        described, instance = self._classes.of(cls), self._instance(cls)
        reader = self._special_reader(cls, described, instance)
        if described.is_own:
            reader = _gathering(described, reader, instance, self._exhaustive)
        if reader:
            self._readers[id(cls)] = reader
            self._evictions[1].register(cls)
        else:
            self._fixed[id(cls)] = instance
            self._evictions[0].register(cls)

    def _instance(self, cls: type) -> int:
        return self._log.define("shape", f'"instance",{self._classes.of(cls).record}')

    def _special_reader(self, cls: type, described: Class, instance: int) -> Reader | None:
        is_record, read_text = _is_record(cls), sampling.text_reader(cls)
        is_namespace = issubclass(cls, (type, ModuleType))
        if cls is tuple:
            return self._tuple_reader(described)
        if is_mock(cls):
            return self._mock
        if not described.is_own and proxies.is_proxy(cls) and not is_namespace:
            return self._proxy
        read_scalar_class = arrays.scalar_class_reader(cls)
        if read_scalar_class:
            return self._array_reader(cls, read_scalar_class)
        if issubclass(cls, type):
            return self._class_object
        if issubclass(cls, ModuleType):
            return self._module
        for base, describe in self._callables.describers:
            if issubclass(cls, base):
                return self._described_by(describe, instance)
        for base, sampler in sampling.SAMPLERS:
            if issubclass(cls, base) and not is_record:
                return self._container_reader(described, sampler, may_be_keyed=cls is dict)
        return self._text_holder(described, read_text) if read_text else None

    def _text_holder(self, cls: Class, read_text: Callable[[Any], object]) -> Reader:
        of_text, of_bytes = (
            self._log.define("shape", f'"container",{cls.record},[[{self._instance(kind)}]]')
            for kind in (str, bytes)
        )
        return lambda value, depth, met: of_bytes if is_a(read_text(value), bytes) else of_text

    def _array_reader(self, cls: type, read_scalar_class: Callable[[Any], type]) -> Reader:
        DETAILS[id(cls)] = lambda value: id(read_scalar_class(value))
        self._evictions[2].register(cls)
        record = self._classes.of(cls).record

        def read(value: Any, depth: int, met: list[Any]) -> int:
            scalar = self._instance(read_scalar_class(value))
            return self._log.define("shape", f'"container",{record},[[{scalar}]]')

        return read

    def _proxy(self, value: object, depth: int, met: list[Any]) -> int:
        target = proxies.target_of(value) if depth < _DEEPEST else UNBOUND
        return self.unseen if target is UNBOUND else self.of(target, met, depth + 1)

    def _described_by(self, describe: Callable[[Any], str | None], otherwise: int) -> Reader:
        def read(value: Any, depth: int, met: list[Any]) -> int:
            fields = describe(value)
            return otherwise if fields is None else self._log.define("shape", fields)

        return read

    def _boolean(self, value: bool, depth: int, met: list[Any]) -> int:
        return self._booleans[value]

    def _class_object(self, value: type, depth: int, met: list[Any]) -> int:
        return self._log.define("shape", f'"class",{self._classes.of(value).record}')

    def _module(self, value: ModuleType, depth: int, met: list[Any]) -> int:
        name = module_name(globals_of(value) or {})
        return self._log.define("shape", f'"module",{quote(name)}')

    def _mock(self, value: object, depth: int, met: list[Any]) -> int:
        read_dict = dict_reader(type(value))
        spec: Any = read_dict(value).get("_spec_class") if read_dict else None
        record = self._classes.of(spec).record if is_a(spec, type) else None
        return self._log.define("shape", f'"mock",{optional(record)}')

    def _tuple_reader(self, described: Class) -> Reader:
        read_long = self._container_reader(described, sampling.tuple_items, may_be_keyed=False)

        def read(value: tuple[Any, ...], depth: int, met: list[Any]) -> int:
            if len(value) > _LONGEST_TUPLE or depth >= _DEEPEST:
                return read_long(value, depth, met)
            items = tuple([self.of(item, met, depth + 1) for item in value])
            shape = self._compounds.get(items)
            if shape is None:
                shape = self._log.define("shape", f'"tuple",{array(items)}')
                self._compounds[items] = shape
            return shape

        return read

    def _container_reader(self, cls: Class, sample: sampling.Sampler, may_be_keyed: bool) -> Reader:
        def read(value: Any, depth: int, met: list[Any]) -> int:
            if depth >= _DEEPEST:
                return self.unseen
            try:
                samples = sample(value, _SAMPLED[depth])
            except RuntimeError:  # Another thread changed it.
                return self.unseen
            if may_be_keyed and self._are_keys(samples[0], len(value), depth):
                return self._keyed(cls, samples, depth, met)
            return self._container(cls, [self._union(items, depth, met) for items in samples])

        return read

    def _container(self, cls: Class, arguments: list[frozenset[int]]) -> int:
        key = (cls, *arguments)
        shape = self._compounds.get(key)
        if shape is None:
            sets = array(array(sorted(shapes)) for shapes in arguments)
            shape = self._log.define("shape", f'"container",{cls.record},{sets}')
            self._compounds[key] = shape
            self.mutable.add(shape)
        return shape

    def _union(self, items: Sequence[Any], depth: int, met: list[Any]) -> frozenset[int]:
        opened = _OPENED[depth]
        if len(items) > opened:
            one_of_each_class = dict(zip(map(id, map(type, items)), items))
            if one_of_each_class.keys() <= self._fixed.keys():
                items = [*one_of_each_class.values()]
            else:
                items = [*items[::len(items) // opened + 1], *one_of_each_class.values()]
        return frozenset([self.of(item, met, depth + 1) for item in items])

    def _are_keys(self, keys: Sequence[Any], count: int, depth: int) -> bool:
        if not 0 < len(keys) == count <= _MOST_KEYS[depth]:
            return False
        for key in keys:
            if type(key) is not str or key not in self._keys:
                return False
        return True

    def _keyed(
        self, cls: Class, samples: Sequence[Sequence[Any]], depth: int, met: list[Any]
    ) -> int:
        keys, values = samples[0], [self.of(value, met, depth + 1) for value in samples[1]]
        key = ("keyed", *keys, *values)
        shape = self._compounds.get(key)
        if shape is None:
            plain = self._container(cls, [frozenset([self._instance(str)]), frozenset(values)])
            pairs = sorted(zip(map(_digest, keys), values))
            entries = array(f"[{digest},{value}]" for digest, value in pairs)
            shape = self._compounds[key] = self._log.define("shape", f'"keyed",{plain},{entries}')
            self.mutable.add(shape)
        return shape


def _digest(key: str) -> str:
    """A constant may be a secret. Whoever has the source can tell which key this stands for."""
    return f'"crc:{fingerprint.digest(key)}"'


def _gathering(cls: Class, reader: Reader | None, instance: int, always: bool) -> Reader:
    def read(value: Any, depth: int, met: list[Any]) -> int:
        if cls.is_due() or always:
            met.append(value)
        return reader(value, depth, met) if reader else instance

    return read


def _is_record(cls: type) -> bool:
    """Whether it is a named tuple, written in Python or in C."""
    namespaces = map(namespace_of, mro_of(cls))
    return issubclass(cls, tuple) and any("_fields" in n or "n_fields" in n for n in namespaces)
