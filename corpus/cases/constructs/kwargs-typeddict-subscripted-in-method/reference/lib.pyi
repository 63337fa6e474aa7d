from typing import NotRequired, TypedDict, Unpack
class _Style(TypedDict):
    width: int
    prefix: NotRequired[str]
    limit: NotRequired[int]
class Pager:
    def render(self, text: str, **style: Unpack[_Style]) -> list[str]: ...
