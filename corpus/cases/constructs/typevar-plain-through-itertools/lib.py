import collections
import itertools


def batches(items, size):
    source = iter(items)
    while batch := list(itertools.islice(source, size)):
        yield batch


def tail(items, count):
    return list(collections.deque(items, maxlen=count))


def invert(table):
    return dict(zip(table.values(), table.keys()))
