import os.path


class Site:
    def __init__(self, root, /, *mounts):
        self._root = os.path.join(root, *mounts)

    def url(self, *parts, slash=False, **query):
        path = "/".join([self._root, *map(str.lower, parts)])
        pairs = ["%s=%d" % pair for pair in sorted(query.items())]
        return (path + "/" if slash else path) + "?" + "&".join(pairs)
