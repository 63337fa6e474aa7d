class Failure(Exception):
    def code(self):
        return len(type(self).__name__)


class Refused(Failure): pass


class Expired(Failure): pass


class Missing(Failure): pass


class Gone(Missing): pass


class Locked(Failure): pass


class Busy(Locked): pass


class Corrupt(Failure): pass


_KINDS = dict(enumerate([Refused, Expired, Missing, Gone, Locked, Busy, Corrupt]))


def from_status(status):
    return _KINDS[status]()


class Journal:
    def __init__(self):
        self.entries = []

    def record(self, failure):
        self.entries += [failure]
        return failure.code()
