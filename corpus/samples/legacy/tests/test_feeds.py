import unittest

from stockroom import feeds

ROWS = ['S1,Schl\xc3\xbcssel,3.20 EUR,steel', 'S2,Spanner,ask us']


class FeedTest(unittest.TestCase):
    def test_url(self):
        self.assertEqual(feeds.feed_url('/feeds/', 'a b'), '/feeds/a%20b.csv')
        self.assertEqual(feeds.feed_url('/feeds/', 'ab', 2), '/feeds/ab.csv?page=2')

    def test_bad_rows_are_reported(self):
        bad = []
        products = feeds.read_products(ROWS, on_error=lambda number, error: bad.append(number))
        self.assertEqual([product.name for product in products], [u'Schl\xfcssel'])
        self.assertEqual(bad, [2])

    def test_bad_rows_raise_by_default(self):
        self.assertRaises(ValueError, list, feeds.read_products(ROWS))
