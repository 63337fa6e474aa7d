from typing import NamedTuple, Self
class _Fields(NamedTuple):
    major: int
    minor: int
    tag: str = ...
class Release(_Fields):
    @classmethod
    def parse(cls, text: str) -> Self: ...
    @property
    def stable(self) -> bool: ...
