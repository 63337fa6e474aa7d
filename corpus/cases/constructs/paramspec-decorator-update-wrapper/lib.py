import functools
import threading

_lock = threading.RLock()


def exclusive(action):
    def locked(*positional, **keywords):
        with _lock:
            outcome = action(*positional, **keywords)
        return outcome
    return functools.update_wrapper(locked, action)


def or_none(action):
    @functools.wraps(action)
    def attempt(*positional, **keywords):
        try:
            return action(*positional, **keywords)
        except LookupError:
            return None
    return attempt


class Turnstile:
    def __init__(self):
        self.passed = 0

    @exclusive
    def admit(self, people=1):
        self.passed += people
        return self.passed
