import heapq
import itertools


class Agenda:
    def __init__(self):
        self._heap = []
        self._order = itertools.count()

    def schedule(self, when, task):
        entry = (when, next(self._order), task)
        heapq.heappush(self._heap, entry)

    def take(self):
        _, _, task = heapq.heappop(self._heap)
        return task

    def due(self, now):
        ready = []
        while self._heap and self._heap[0][0] <= now:
            ready.append(self.take())
        return ready
