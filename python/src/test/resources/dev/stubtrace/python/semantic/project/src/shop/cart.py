from collections import namedtuple
from datetime import date


class Line(namedtuple("Line", ["item", "count"])):
    pass


class Cart(dict):
    def __init__(self, owner):
        self.owner = owner
        self.lines = []  # type: list[Line]

    def date(self) -> date:
        return date.today()
