__all__ = ("Square",)


class Square:
    def __init__(self, side):
        self.area = side * side


def unit():
    return Square(1)
