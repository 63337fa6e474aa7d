import enum
from typing import NamedTuple
class Urgency(enum.IntEnum):
    LOW = 1
    HIGH = 2
    @classmethod
    def of(cls, subject: str) -> Urgency: ...
class Ticket(NamedTuple):
    subject: str
    urgency: Urgency
    owner: str | None
class Desk:
    tickets: list[Ticket]
    def __init__(self) -> None: ...
    def open(self, subject: str) -> None: ...
    def assign(self, owner: str) -> list[Ticket]: ...
