import typing

_Item_co = typing.TypeVar("_Item_co", covariant=True)
_Item = typing.TypeVar("_Item")
Header = typing.TypedDict("Header", {"content-type": str, "length": int})
Span = typing.NamedTuple("Span", [("start", int), ("end", float)])


class Source(typing.Protocol[_Item_co]):
    def pull(self) -> _Item_co: ...


class Replay(typing.Generic[_Item]):
    def __init__(self, item: _Item):
        self._item = item

    def pull(self) -> _Item:
        return self._item

    @typing.overload
    def take(self) -> _Item: ...

    @typing.overload
    def take(self, count: int) -> list[_Item]: ...

    def take(self, count=None):
        return self._item if count is None else [self._item] * count

    @typing.final
    def span(self, header: Header):
        return Span(0, header["length"])


def peek(source: Source[_Item]) -> _Item:
    return source.pull()
