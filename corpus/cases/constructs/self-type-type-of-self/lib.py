import copy


class Colour:
    def __init__(self, level):
        self.level = level % 256

    def lighter(self):
        return type(self)(self.level + 16)

    def __invert__(self):
        return self.__class__(255 - self.level)

    def faded(self):
        twin = copy.copy(self)
        twin.level //= 2
        return twin

    @classmethod
    def ramp(cls, steps):
        return [cls(step * 32) for step in range(steps)]

    @staticmethod
    def black():
        return Colour(0)


class Ink(Colour):
    def cost(self):
        return self.level / 100
