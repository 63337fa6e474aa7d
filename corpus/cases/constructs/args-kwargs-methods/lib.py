class Mixer:
    def __init__(self, *gains, master=1.0):
        self.gains = [gain * master for gain in gains]

    def mute(self, first, /, *others):
        for channel in (first, *others):
            self.gains[channel] = 0.0

    @classmethod
    def describe(cls, title, **labels):
        named = sorted(labels, key=lambda name: labels[name] + 1)
        return title.upper() + ": " + ", ".join(named)
