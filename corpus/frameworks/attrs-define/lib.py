import attr


@attr.define
class Box:
    name = attr.field()
    size = attr.field(default=1)


@attr.define
class Shelf:
    boxes: list[Box] = attr.Factory(list)
    full: bool = attr.field(init=False, default=False)

    def total(self):
        return sum(box.size for box in self.boxes)
