# -*- coding: utf-8 -*-
"""Amounts of money, held in whole cents."""

import re

SYMBOLS = {'EUR': u'€', 'GBP': u'£', 'USD': u'$'}

_AMOUNT = re.compile(r'^(\d+)\.(\d\d) ([A-Z]{3})$')


class Money(object):
    __slots__ = ('cents', 'currency')

    def __init__(self, cents, currency='EUR'):
        if not isinstance(cents, (int, long)):
            raise TypeError, 'cents must be whole, not %s' % `cents`
        self.cents = cents
        self.currency = currency

    @classmethod
    def parse(cls, text):
        """Read an amount such as '12.50 EUR'."""
        match = _AMOUNT.match(text.strip())
        if match is None:
            raise ValueError('not an amount: %r' % text)
        units, cents, currency = match.groups()
        return cls(long(units) * 100 + int(cents), currency)

    def __add__(self, other):
        if other.currency != self.currency:
            raise ValueError('cannot add %s to %s' % (other.currency, self.currency))
        return Money(self.cents + other.cents, self.currency)

    def __mul__(self, factor):
        return Money(long(round(self.cents * factor)), self.currency)

    def __eq__(self, other):
        if not isinstance(other, Money):
            return NotImplemented
        return (self.cents, self.currency) == (other.cents, other.currency)

    def __ne__(self, other):
        return not self == other

    def __hash__(self):
        return hash((self.cents, self.currency))

    def __nonzero__(self):
        return self.cents != 0L

    def __unicode__(self):
        units, cents = divmod(self.cents, 100)
        return u'%s%d.%02d' % (SYMBOLS.get(self.currency, self.currency), units, cents)

    def split(self, ways):
        """Share the amount out, without losing a cent."""
        share, rest = divmod(self.cents, ways)
        return [Money(share + (n < rest), self.currency) for n in xrange(ways)]


def total(amounts, currency='EUR'):
    result = Money(0, currency)
    for amount in amounts:
        result = result + amount
    return result
