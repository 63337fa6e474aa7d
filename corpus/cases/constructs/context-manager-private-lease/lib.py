import collections
import contextlib


class _Lease:
    def __init__(self, free):
        self._free = free

    def __enter__(self):
        self._port = self._free.popleft()
        return self._port

    def __exit__(self, *exc_info):
        self._free.append(self._port)


class Ports:
    def __init__(self, first):
        self._free = collections.deque(range(first, first + 4))

    def lease(self):
        return _Lease(self._free)

    @contextlib.contextmanager
    def address(self, host):
        with self.lease() as port:
            yield host.lower(), port
