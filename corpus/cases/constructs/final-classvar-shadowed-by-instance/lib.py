import re

WORD = re.compile(r"[a-z]+")
VOWELS = frozenset("aeiou")
VERBOSE = False


def be_verbose():
    global VERBOSE
    VERBOSE = True


class Dialect:
    latest = ""
    greeting = "hello"

    def __init__(self, name, greeting=None):
        self.name = name.lower()
        if greeting:
            self.greeting = greeting.lower()

    @classmethod
    def found(cls, name):
        cls.latest = name.title()
        return cls(name)

    def vowels(self):
        return sum(letter in VOWELS for word in WORD.findall(self.greeting) for letter in word)
