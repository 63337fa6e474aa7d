import collections
import re

_Fields = collections.namedtuple("_Fields", ["major", "minor", "tag"], defaults=("final",))


class Release(_Fields):
    @classmethod
    def parse(cls, text):
        return cls(*map(int, re.findall(r"\d+", text)))

    @property
    def stable(self):
        return self.major > 0 and self.tag == "final"
