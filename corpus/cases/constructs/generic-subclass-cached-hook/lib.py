class Lazy:
    def __init__(self):
        self._value = None

    def load(self):
        raise NotImplementedError

    def get(self):
        if self._value is None:
            self._value = self.load()
        return self._value

    def with_label(self, label):
        return label.title(), self.get()


class Hostname(Lazy):
    def load(self):
        return "Node-7".lower()


class LoadAverage(Lazy):
    def load(self):
        return 3 / 4
