class _Link:
    __slots__ = ("item", "rest")

    def __init__(self, item, rest):
        self.item, self.rest = item, rest


class Chain:
    def __init__(self, first):
        self._head = _Link(first, None)

    def prepend(self, item):
        self._head = _Link(item, self._head)

    @property
    def first(self):
        return self._head.item

    def __iter__(self):
        link = self._head
        while link is not None:
            yield link.item
            link = link.rest
