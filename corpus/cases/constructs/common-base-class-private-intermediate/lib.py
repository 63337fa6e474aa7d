import operator


class Token:
    def __init__(self, text):
        self.text = text

    def width(self):
        return len(self.text)


class Word(Token):
    pass


class Number(Token):
    pass


class _Symbol(Token):
    pass


class Comma(_Symbol):
    def width(self):
        return 2


def scan(text):
    kind = Number if text.isdigit() else Comma if text == "," else Word
    return kind(text)


def line_width(tokens):
    return sum(map(operator.methodcaller("width"), tokens))


def fits(token, room):
    return token.width() <= room
