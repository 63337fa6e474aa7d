import functools
import math


def common_step(first, *rest):
    return functools.reduce(math.gcd, rest, first)


class Env:
    @classmethod
    def lines(cls, *chunks, **overrides):
        decoded = [chunk.decode() for chunk in chunks]
        while overrides:
            name, value = overrides.popitem()
            decoded.append(name + "=" + value.strip())
        return decoded
