import itertools


def flat_map(expand, items):
    return list(itertools.chain.from_iterable(map(expand, items)))


def partition(test, items):
    yes, no = [], []
    for item in items:
        bucket = yes if test(item) else no
        bucket.append(item)
    return yes, no
