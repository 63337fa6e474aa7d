class Zeros:
    def fetch(self, size):
        return bytes(size)

    def release(self):
        pass

    def rewind(self):
        pass


class Pattern:
    def fetch(self, size):
        return b"ab"[:size]

    def release(self):
        print("released")

    def rewind(self):
        pass


def gather(source, total):
    fetch = source.fetch
    data = b""
    try:
        while len(data) < total:
            data += fetch(total - len(data))
    finally:
        source.release()
    return data
