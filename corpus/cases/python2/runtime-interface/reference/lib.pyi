from typing import Protocol

__all__ = ["Book", "ticket", "double"]

class Book:
    title: str
    pages: int
    def describe(self, prefix: str = "") -> str: ...

class _Ticket(Protocol):
    issued: int
    def __call__(self) -> int: ...

def double(number: int, *, factor: int = ...) -> int: ...

ticket: _Ticket
