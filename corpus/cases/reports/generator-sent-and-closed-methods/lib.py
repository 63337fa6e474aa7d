class Pipeline:
    def __init__(self):
        self.lines = []

    def sink(self):
        try:
            while True:
                self.lines.append((yield).decode())
        except GeneratorExit:
            self.lines.append("closed")

    def attempts(self, delay):
        while True:
            try:
                yield delay / 2
            except TimeoutError:
                delay *= 2
