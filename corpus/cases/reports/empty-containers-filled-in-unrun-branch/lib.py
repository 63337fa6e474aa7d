class Linter:
    def __init__(self, ignored):
        self._ignored = ignored

    def long_lines(self, text):
        found = []
        for number, line in enumerate(text.splitlines()):
            if len(line) > 80 and number not in self._ignored:
                found.append((number, line))
        return found

    def words_by_line(self, text):
        return {number: line.split() for number, line in enumerate(text.splitlines())}
