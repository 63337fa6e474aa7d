def _check(size):
    if type(size) is not int:
        raise ValueError("size must be a whole number")


class Pool:
    def __init__(self, size):
        self.size = size
        _check(size)

    def label(self, name):
        return name.casefold() + str(self.size)
