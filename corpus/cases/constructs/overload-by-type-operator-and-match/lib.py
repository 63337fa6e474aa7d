class Arrow:
    def __init__(self, x, y):
        self.x = float(x)
        self.y = float(y)

    def __mul__(self, other):
        if not isinstance(other, Arrow):
            return Arrow(self.x * other, self.y * other)
        return self.x * other.x + self.y * other.y


def transcode(payload):
    match payload:
        case bytes():
            return payload.hex()
        case str():
            return bytes.fromhex(payload)
    raise TypeError("bytes or str")


def word_count(text):
    if text is None:
        return None
    return len(text.split())
