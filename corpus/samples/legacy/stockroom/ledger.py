"""Movements of stock, safe to book from several threads."""

import Queue
import threading
from collections import defaultdict, namedtuple

from stockroom import money

Movement = namedtuple('Movement', 'sku change note')


class OutOfStock(StandardError):
    def __init__(self, sku, missing):
        StandardError.__init__(self, '%s is %d short' % (sku, missing))
        self.sku = sku
        self.missing = missing


class Ledger(object):
    REORDER_LEVEL = 5

    def __init__(self, catalog):
        self.catalog = catalog
        self.movements = []
        self.reorders = Queue.Queue()
        self._levels = defaultdict(int)
        self._lock = threading.Lock()

    def receive(self, sku, count, note=None):
        return self._book(Movement(sku, count, note))

    def ship(self, sku, count, note=None):
        left = self._book(Movement(sku, -count, note))
        if left < self.REORDER_LEVEL:
            self.reorders.put(self.catalog[sku])
        return left

    def level(self, sku):
        return self._levels[sku]

    def history(self, sku):
        for movement in self.movements:
            if movement.sku == sku:
                yield movement

    def value(self):
        return money.total(
            self.catalog[sku].price * count for sku, count in self._levels.iteritems())

    def _book(self, movement):
        sku = self.catalog[movement.sku].sku
        with self._lock:
            level = self._levels[sku] + movement.change
            if level < 0:
                raise OutOfStock(sku, -level)
            self._levels[sku] = level
            self.movements.append(movement)
        return level
