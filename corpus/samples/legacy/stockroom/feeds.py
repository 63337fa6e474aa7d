"""Price lists from suppliers."""

import csv
import urllib
import urlparse

from stockroom.catalog import Product
from stockroom.money import Money


def feed_url(base, supplier, page=None):
    url = urlparse.urljoin(base, urllib.quote(supplier) + '.csv')
    if page is not None:
        url += '?' + urllib.urlencode({'page': page})
    return url


def read_products(lines, encoding='utf-8', on_error=None):
    """Yield the product of each row. A bad row goes to on_error, if there is one."""
    for number, row in enumerate(csv.reader(lines), 1):
        try:
            sku, name, price = row[:3]
            yield Product(sku, name.decode(encoding), Money.parse(price), row[3:])
        except ValueError, error:
            if on_error is None:
                raise
            on_error(number, error)
