_UNSET = object()


def _pad(text, width):
    return text.rjust(width)


class Invoice:
    def __init__(self, number, note=None, lines=()):
        self.number = abs(number)
        self._note = note
        self._lines = [line.strip() for line in lines]

    def annotate(self, note):
        self._note = note.strip()

    def heading(self, width=None):
        text = str(self.number)
        return text if width is None else _pad(text, width)

    def footer(self):
        return _pad(self._note or "", 20)

    def copies(self, count=_UNSET):
        return 1 if count is _UNSET else count + 1
