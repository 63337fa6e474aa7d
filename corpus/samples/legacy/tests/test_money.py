# -*- coding: utf-8 -*-
import unittest

from stockroom.money import Money, total


class MoneyTest(unittest.TestCase):
    def test_parse(self):
        self.assertEqual(Money.parse(' 12.50 GBP'), Money(1250, 'GBP'))
        self.assertRaises(ValueError, Money.parse, 'a lot')

    def test_cents_are_whole(self):
        self.assertRaises(TypeError, Money, 1.5)

    def test_arithmetic(self):
        self.assertEqual(Money(100) * 3 + Money(10) * 0.5, Money(305))
        self.assertRaises(ValueError, lambda: Money(1) + Money(1, 'USD'))

    def test_comparison(self):
        self.assertNotEqual(Money(1), 1)
        self.assertEqual(len(set([Money(1), Money(1L)])), 1)
        self.assertFalse(Money(0))

    def test_split_loses_nothing(self):
        shares = Money(100).split(3)
        self.assertEqual([share.cents for share in shares], [34, 33, 33])
        self.assertEqual(total(shares), Money(100))

    def test_text(self):
        self.assertEqual(unicode(Money(705)), u'€7.05')
