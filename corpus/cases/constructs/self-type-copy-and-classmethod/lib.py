import copy


class Style:
    def __init__(self, size):
        self.size = size

    def scaled(self, factor):
        clone = copy.copy(self)
        clone.size *= factor
        return clone

    def __add__(self, extra):
        kind = type(self)
        return kind(self.size + extra)

    @classmethod
    def parse(cls, text):
        made = cls(int(text))
        return made.scaled(1)

    def base(self):
        return Style(self.size)


class Bold(Style):
    pass
