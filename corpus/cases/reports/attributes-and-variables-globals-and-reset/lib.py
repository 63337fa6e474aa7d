handlers = {}
current = None
WIDTH, TITLE = 80, "log"


class Journal:
    def __init__(self):
        self.reset()

    def reset(self):
        self.tags = set()
        self.first = self.last = None

    def write(self, tag, line):
        self.tags.add(tag.lower())
        self.last = line.encode()
        if self.first is None:
            self.first = self.last


def start(name):
    global current
    current = handlers[name.lower()] = Journal()
    return current
