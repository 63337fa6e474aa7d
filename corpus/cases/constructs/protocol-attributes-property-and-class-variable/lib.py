class Photo:
    def __init__(self, width):
        self.width, self.name, self.stale = width, "photo", False


class Banner:
    name = "banner"

    def __init__(self):
        self.stale = False

    @property
    def width(self):
        return 728


def _half(item):
    return item.width // 2


def captions(items):
    return [item.name.center(_half(item)) for item in items]


def invalidate(item):
    if not item.stale:
        item.stale = True
