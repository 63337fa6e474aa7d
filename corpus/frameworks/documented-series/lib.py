import pandas as pd


def halve(amount):
    """Halve it.

    Args:
        amount (float, Series): what to halve
    """
    return amount / 2


def empty():
    return pd.Series([], dtype=float)
