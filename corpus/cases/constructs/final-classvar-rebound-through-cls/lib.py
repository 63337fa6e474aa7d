import re

WORD = re.compile(r"\w+")
BLOCK_SIZE = 1 << 4
verbose = False


def toggle():
    global verbose
    verbose = not verbose


class Job:
    started = 0
    retries = 3

    @classmethod
    def _next_id(cls):
        cls.started += 1
        return cls.started

    def __init__(self, command):
        self.id = self._next_id()
        if len(WORD.findall(command)) < BLOCK_SIZE:
            self.retries = 1
