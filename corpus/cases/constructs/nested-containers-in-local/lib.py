import collections
import itertools
import os.path


def by_folder(paths):
    tree = collections.defaultdict(dict)
    for path in paths:
        folder, name = os.path.split(path)
        stem, suffix = os.path.splitext(name)
        tree[folder].setdefault(suffix, set()).add(stem)
    return dict(tree)


def steps(routes):
    return [[(a, b - a) for a, b in itertools.pairwise(route)] for route in routes]
