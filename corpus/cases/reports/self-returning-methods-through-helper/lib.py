class Command:
    def __init__(self):
        self._words = []

    def _with(self, word):
        self._words.append(word)
        return self

    def flag(self, name):
        return self._with("--" + name) if name else self

    def __iadd__(self, word):
        self._words.append(word.strip())
        return self

    def fork(self):
        twin = self.__class__()
        twin._words = self._words[:]
        return twin


class Git(Command):
    def line(self):
        return " ".join(self._words)
