import collections

_FIELDS = ["major", "minor", "tag"]


class Version(collections.namedtuple("_Version", _FIELDS)):
    def __new__(cls, major, minor=0, tag=None):
        return super().__new__(cls, abs(major), abs(minor), tag and tag.lower())

    def bumped(self):
        return self._replace(minor=self.minor + 1)
