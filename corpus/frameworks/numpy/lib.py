import numpy as np


def mean(x):
    return np.mean(x)


def excess(returns, rate):
    return (returns - rate) if len(returns) else returns.shape


def double(x):
    return x * 2


def ranks(x):
    return np.argsort(x)


def positive(x):
    return x > 0


def column(frame, name):
    return frame[name]
