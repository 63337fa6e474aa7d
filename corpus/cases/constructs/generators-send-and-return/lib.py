import itertools


def runs(text):
    yield from ((letter, sum(1 for _ in group)) for letter, group in itertools.groupby(text.lower()))


def assemble(size):
    buffer = b""
    while len(buffer) < size:
        chunk = yield size - len(buffer)
        buffer += chunk
    return buffer.decode()
