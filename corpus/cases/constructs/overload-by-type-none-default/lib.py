class Headers:
    def __init__(self, text):
        self._fields = dict(line.split(":") for line in text.splitlines())

    def get(self, name=None):
        if name is None:
            return self._fields.copy()
        return self._fields[name.lower()]


def swap(value):
    match value:
        case bytes():
            return int.from_bytes(value, "big")
        case int():
            return value.to_bytes(4, "big")
    raise TypeError(value)
