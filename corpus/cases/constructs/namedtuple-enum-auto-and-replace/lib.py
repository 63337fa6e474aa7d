import collections
import enum


class Urgency(enum.IntEnum):
    LOW = enum.auto()
    HIGH = enum.auto()

    @classmethod
    def of(cls, subject):
        return cls.HIGH if subject.endswith("!") else cls.LOW


Ticket = collections.namedtuple("Ticket", "subject, urgency, owner")


class Desk:
    def __init__(self):
        self.tickets = []

    def open(self, subject):
        self.tickets.append(Ticket(subject=subject.strip(), urgency=Urgency.of(subject), owner=None))

    def assign(self, owner):
        return [ticket._replace(owner=owner.title()) for ticket in self.tickets]
