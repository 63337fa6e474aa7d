import collections
import functools


class Meter:
    def __init__(self):
        self._calls = collections.Counter()

    def counted(self, label, *, step=1):
        key = label.lower()

        def apply(target):
            @functools.wraps(target)
            def inner(*a, **kw):
                outcome = target(*a, **kw)
                self._calls[key] += step
                return outcome

            return inner

        return apply
