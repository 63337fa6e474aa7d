from typing import NotRequired, TypedDict, Unpack
class _Style(TypedDict):
    height: int
    colour: NotRequired[str]
    opacity: NotRequired[float]
class Chart:
    title: str
    height: int
    colour: str
    opacity: float
    def __init__(self, title: str, **style: Unpack[_Style]) -> None: ...
