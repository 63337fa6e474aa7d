try:
    import numpy
except ImportError:
    numpy = None


def samples(raw):
    if numpy:
        return numpy.frombuffer(raw)
    return raw


def zeros(count):
    return numpy.zeros(count) if numpy else [0.0] * count
