import re
from typing import ClassVar, Final, Self
WORD: Final[re.Pattern[str]]
VOWELS: Final[frozenset[str]]
VERBOSE: bool
def be_verbose() -> None: ...
class Dialect:
    latest: ClassVar[str]
    greeting: str
    name: str
    def __init__(self, name: str, greeting: str | None = None) -> None: ...
    @classmethod
    def found(cls, name: str) -> Self: ...
    def vowels(self) -> int: ...
