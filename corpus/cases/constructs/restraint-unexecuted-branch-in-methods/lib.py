import re


class Shelf:
    def __init__(self, text):
        self._titles = text.split(",")

    def position(self, title):
        for at, candidate in enumerate(self._titles):
            if candidate == title.lower():
                return at

    def edition(self, title):
        try:
            return int(title.split()[-1])
        except ValueError:
            return title.upper()

    def series(self, title):
        return re.match(r"[a-z]+", title)

    def last(self):
        return self._titles[-1] if len(self._titles) > 1 else None
