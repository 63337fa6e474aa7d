import attr


@attr.s
class Point:
    x = attr.ib()
    y = attr.ib(default=0)


@attr.s(frozen=True, slots=True)
class Marker(Point):
    label = attr.ib(default=None)
    _weight = attr.ib(converter=float, default=1)
    tags = attr.ib(factory=list, kw_only=True)

    def heavier(self):
        return self._weight * 2
