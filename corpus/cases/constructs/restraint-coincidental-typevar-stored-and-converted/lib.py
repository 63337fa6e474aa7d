class Preferences:
    def __init__(self):
        self._stored = {"size": 12, "font": "serif"}

    def swap(self, name, value):
        previous = self._stored[name.lower()]
        self._stored[name.lower()] = value
        return previous


def tidy(items):
    cleaned = []
    for item in items:
        text = format(item).strip()
        cleaned.append(int(text) if text.isdigit() else text)
    return cleaned
