import functools

__all__ = []


def export(definition):
    __all__.append(definition.__name__)
    return definition


class Field(object):
    def __init__(self, default):
        self.default = default

    def __get__(self, instance, owner):
        return self if instance is None else self.default


@export
class Book(object):
    title = Field("")
    pages = Field(0)


def _describe(self, prefix=""):
    return prefix + self.title


Book.describe = _describe


def scale(number, factor):
    return number * factor


double = functools.partial(scale, factor=2)


@export
def ticket():
    ticket.issued += 1
    return ticket.issued


ticket.issued = 0
__all__.append("double")
