class Cursor:
    def __init__(self, text):
        self._rest = text.split()
        self._reads = 0

    def take(self):
        try:
            return self._rest.pop(0)
        except IndexError:
            raise EOFError from None
        finally:
            self._reads += 1

    def seek(self, prefix):
        while True:
            word = self.take()
            if word.startswith(prefix):
                return len(word)

    def peek(self):
        if self._rest:
            return self._rest[0]
