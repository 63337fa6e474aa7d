class Tape:
    def __new__(cls, *cells):
        tape = super().__new__(cls)
        tape._cells = [abs(cell) for cell in cells]
        return tape

    def __iter__(self):
        return self

    def __next__(self):
        if not self._cells:
            raise StopIteration
        return self._cells.pop(0)

    def __iadd__(self, cell):
        self._cells.append(abs(cell))
        return self

    def padded(self):
        return self.__iadd__(0)

    def if_loaded(self):
        return self if self._cells else None


class Loop(Tape):
    def laps(self):
        return len(self._cells)
