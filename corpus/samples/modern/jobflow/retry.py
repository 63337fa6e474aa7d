"""Second chances for flaky work."""

import functools


def retry(attempts, on=OSError):
    def decorate(function):
        @functools.wraps(function)
        def wrapper(*args, **kwargs):
            for _ in range(attempts - 1):
                try:
                    return function(*args, **kwargs)
                except on:
                    continue
            return function(*args, **kwargs)

        return wrapper

    return decorate


def backoff(first, factor=2.0, *, limit=None):
    """Yield ever longer pauses, in seconds."""
    pause = first
    while True:
        yield pause if limit is None else min(pause, limit)
        pause *= factor
