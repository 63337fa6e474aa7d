import threading
import unittest

from stockroom import Catalog, Ledger, Money, OutOfStock, Product, UnknownProduct, reports


class StockTest(unittest.TestCase):
    def setUp(self):
        self.bolt = Product('B1', u'Bolt', Money(12), ['steel'])
        self.nut = Product('N1', u'Nut', Money(5))
        self.catalog = Catalog([self.nut, self.bolt])
        self.ledger = Ledger(self.catalog)


class CatalogTest(StockTest):
    def test_lookup(self):
        self.assertIs(self.catalog.find('B1'), self.bolt)
        self.assertIsNone(self.catalog.find('X9'))
        self.assertRaises(UnknownProduct, lambda: self.catalog['X9'])

    def test_duplicates(self):
        self.assertRaises(ValueError, self.catalog.add, self.nut)

    def test_discontinued_products(self):
        self.nut.discontinue(self.bolt)
        self.assertEqual(self.catalog.search(lambda product: product.available), [self.bolt])


class LedgerTest(StockTest):
    def test_history(self):
        self.ledger.receive('B1', 10, u'first delivery')
        self.assertEqual(self.ledger.ship('B1', 2), 8)
        self.assertEqual([each.change for each in self.ledger.history('B1')], [10, -2])

    def test_low_stock_is_reordered(self):
        self.ledger.receive('N1', 6)
        self.ledger.ship('N1', 4, u'order 17')
        self.assertIs(self.ledger.reorders.get_nowait(), self.nut)

    def test_shortage(self):
        with self.assertRaises(OutOfStock) as caught:
            self.ledger.ship('B1', 3)
        self.assertEqual(caught.exception.missing, 3)

    def test_threads(self):
        docks = [threading.Thread(target=self.ledger.receive, args=('B1', 5)) for _ in xrange(4)]
        for dock in docks:
            dock.start()
        for dock in docks:
            dock.join()
        self.assertEqual(self.ledger.level('B1'), 20)


class ReportTest(StockTest):
    def test_group_by(self):
        self.assertEqual(reports.group_by(['a', 'bc', 'd'], len), {1: ['a', 'd'], 2: ['bc']})
        by_currency = reports.group_by(self.catalog, lambda product: product.price.currency)
        self.assertEqual(by_currency, {'EUR': [self.bolt, self.nut]})

    def test_first(self):
        self.assertIs(reports.first([self.nut]), self.nut)
        self.assertEqual(reports.first((3, 4)), 3)
        self.assertIsNone(reports.first([]))

    def test_summary(self):
        self.ledger.receive('B1', 10)
        self.assertEqual(reports.summary(self.ledger), {'products': 2, 'value': Money(120)})

    def test_stock_list(self):
        lines = reports.stock_list(self.ledger, 5).splitlines()
        self.assertEqual(lines[0], u'Bolt     0 \u20ac0.12')
