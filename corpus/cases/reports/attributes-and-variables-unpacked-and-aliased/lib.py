import collections
import os.path

HOME = os.path.join("var", "spool")
LOW, HIGH = divmod(130, 60)


class Spool:
    def __init__(self):
        self._reset()

    def _reset(self):
        self.waiting = collections.deque()
        self.current = self.error = None

    def submit(self, name):
        queue = self.waiting
        queue.append(name.lower())

    def advance(self):
        try:
            self.current = self.waiting.popleft()
        except IndexError as error:
            self.error = error
        else:
            self.left = len(self.waiting)
