import collections

_seen = collections.Counter()


def canonical(port):
    try:
        port = int(port)
    except ValueError:
        port = str(port).lower()
    return port


def noted(topic, item):
    _seen.update([str(topic)])
    kept = item
    return kept
