import bisect
import heapq


def _weight(word):
    return len(word.strip())


def lightest(words, count):
    return heapq.nsmallest(count, map(_weight, words))


def bracket(limits, amount):
    at = bisect.bisect_left(limits, amount)
    return limits[min(at, len(limits) - 1)]


def resolve(aliases, name):
    lookup = aliases.get
    while (target := lookup(name)) is not None:
        name = target.lower()
    return name.upper()


def bump(counts, name):
    try:
        counts[name.lower()] += 1
    except KeyError:
        counts[name.lower()] = 1
