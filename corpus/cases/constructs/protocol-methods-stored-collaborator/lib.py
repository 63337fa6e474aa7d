class Tally:
    def write(self, text):
        return len(text)


class Report:
    def __init__(self, sink):
        self._sink = sink

    def _emit(self, line):
        self._sink.write(line + "\n")

    def heading(self, title):
        for line in (title.upper(), "=" * len(title)):
            self._emit(line)
