import numpy as np
import pandas as pd


def centred(table):
    return table - table.mean()


def scaled(table, top=100):
    return table / table.max() * top


def tidy(shares):
    if isinstance(shares, dict):
        shares = pd.Series(shares)
    out = np.round(shares.copy(), 2)
    return out


def rounded(prices, digits):
    return np.round(prices, digits) if digits else prices


def each(table, action):
    return action(table.head(1))
