from functools import cached_property


class Page:
    def __init__(self, body):
        self._body = body
        self._limit = 0

    def _get_body(self):
        return self._body

    def _set_body(self, body):
        self._body = body.strip()

    body = property(_get_body, _set_body)
    size = property(lambda self: len(self._body))

    @property
    def limit(self):
        return self._limit

    @limit.setter
    def limit(self, value):
        self._limit = int(value) if isinstance(value, str) else value

    @cached_property
    def letters(self):
        return frozenset(self._body)
