class Folder:
    def __init__(self, path):
        self.path = path.strip("/")

    def __iter__(self):
        yield from self.path.split("/")

    def depths(self):
        return (len(part) for part in self)

    def quiz(self):
        score = 0
        for part in self:
            answer = yield part[:1].encode()
            if answer.lower() == part:
                score += 1
        return score > 1
