import collections


class MultiMap:
    def __init__(self, pairs):
        self._groups = collections.defaultdict(list)
        for key, value in pairs:
            self.add(key, value)

    def add(self, key, value):
        self._groups[key].append(value)

    def latest(self, key):
        group = self._groups.get(key)
        return group[-1] if group else None

    def sizes(self):
        return {key: len(group) for key, group in self._groups.items()}
