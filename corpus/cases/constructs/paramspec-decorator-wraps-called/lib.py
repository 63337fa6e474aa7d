import threading
from functools import wraps

_lock = threading.RLock()


def synchronized(func):
    @wraps(func)
    def locked(*args, **kwargs):
        with _lock:
            return func(*args, **kwargs)

    return locked


def or_none(func):
    def guarded(*args, **kwargs):
        try:
            return func(*args, **kwargs)
        except LookupError:
            return None

    return wraps(func)(guarded)


class Till:
    @synchronized
    def change(self, paid, *, price):
        return paid - price
