class Dial:
    @property
    def level(self):
        return 1

    @level.setter
    def level(self, value):
        pass


class Knob(Dial):
    @property
    def level(self):
        return 2

    @level.setter
    def level(self, level):
        pass

    def turn(*steps):
        return len(steps)
