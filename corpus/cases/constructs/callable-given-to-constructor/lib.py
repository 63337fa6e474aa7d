class Alarm:
    def __init__(self, delay):
        self._delay = delay
        self._listeners = []

    def subscribe(self, listener):
        self._listeners.append(listener)

    def ring(self, attempt):
        wait = self._delay(attempt) + 0.5
        for notify in tuple(self._listeners):
            notify("ring", wait)
        return wait
