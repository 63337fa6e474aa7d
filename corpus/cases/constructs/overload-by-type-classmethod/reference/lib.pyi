from datetime import date
from typing import overload
class Calendar:
    @overload
    @classmethod
    def convert(cls, value: str) -> date: ...
    @overload
    @classmethod
    def convert(cls, value: date) -> str: ...
