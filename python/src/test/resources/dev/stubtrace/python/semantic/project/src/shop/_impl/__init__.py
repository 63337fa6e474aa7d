__all__ = ["price"]
__all__ += ["cart"]

from .. import *


def price(item, count=1):
    # type: (str, int) -> float
    return 0.0


def hidden():
    pass
