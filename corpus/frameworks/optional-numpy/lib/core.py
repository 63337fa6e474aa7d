from .arrays import samples, zeros


def header(raw):
    return b"h" + samples(raw)


def blank():
    return zeros(2)


def origin():
    return zeros(3)
