class Doorbell:
    def __init__(self, clock):
        self._clock = clock
        self._listeners = []

    def subscribe(self, listener):
        self._listeners.append(listener)

    def press(self, door):
        now = self._clock() + 0.5
        for listener in self._listeners:
            listener(door.lower(), now)
        return len(self._listeners)


def chime(note):
    return lambda times: " ".join([note.upper()] * times)
