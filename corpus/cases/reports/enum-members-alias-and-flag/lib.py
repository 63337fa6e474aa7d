import functools
import operator
from enum import Enum, IntFlag, auto


class Phase(Enum):
    DRAFT = auto()
    LIVE = auto()
    PUBLISHED = LIVE

    @classmethod
    def named(cls, text):
        return next((phase for phase in cls if phase.name == text.upper()), None)


class Access(IntFlag):
    READ = 1 << 0
    WRITE = 1 << 1


def grant(text):
    return functools.reduce(operator.or_, (Access[word] for word in text.split()))
