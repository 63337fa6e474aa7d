import collections


def window(size):
    recent = collections.deque(maxlen=size)
    try:
        while True:
            recent.append((yield "".join(recent)).decode())
    except GeneratorExit:
        recent.clear()
        raise


def backoff(delay):
    while True:
        try:
            yield delay
        except TimeoutError:
            delay *= 2
