"""Stock keeping for a small warehouse."""

from stockroom.catalog import Catalog, Product, UnknownProduct
from stockroom.ledger import Ledger, OutOfStock
from stockroom.money import Money

__all__ = ['Catalog', 'Ledger', 'Money', 'OutOfStock', 'Product', 'UnknownProduct']
__version__ = '1.4.2'
