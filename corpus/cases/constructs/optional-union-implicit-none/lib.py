import re
from pathlib import PurePath


class Archive:
    def __init__(self, location, password=None):
        self.name = location.name if isinstance(location, PurePath) else location.rsplit("/")[-1]
        self._password = password and password.strip()

    def year(self):
        found = re.search(r"\d{4}", self.name)
        if found:
            return int(found.group())

    def volume(self):
        suffix = self.name.rpartition(".")[2]
        try:
            return int(suffix)
        except ValueError:
            return suffix
