import hashlib
import re
import threading


class Index:
    def __init__(self, text):
        self.lock = threading.Lock()
        self._counts = {word: len(word) for word in text.split()}

    def entries(self):
        return self._counts.items()

    def shouted(self):
        return map(str.upper, self._counts)

    def numbered(self):
        return zip(range(9), self._counts)

    def digest(self):
        return hashlib.sha256(" ".join(self._counts).encode())

    def matches(self, pattern):
        return re.finditer(pattern, " ".join(self._counts))
