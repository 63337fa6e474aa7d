class Rover:
    def __init__(self):
        self.position = (0, 0)
        self.visited = ()

    def move(self, step):
        self.position = (self.position[0] + step[0], self.position[1] + step[1])
        self.visited += (f"{self.position}",)

    def status(self):
        return len(self.visited), self.position, bool(self.visited)

    def log(self):
        return tuple(sorted(self.visited))
