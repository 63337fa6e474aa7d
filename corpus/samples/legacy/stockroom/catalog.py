"""The products that the warehouse knows."""


class UnknownProduct(KeyError):
    pass


class Product:
    def __init__(self, sku, name, price, tags=()):
        self.sku = sku
        self.name = name
        self.price = price
        self.tags = set(tags)
        self.successor = None

    def discontinue(self, successor=None):
        self.tags.add('discontinued')
        self.successor = successor

    @property
    def available(self):
        return 'discontinued' not in self.tags

    def __repr__(self):
        return '<Product %s>' % self.sku


class Catalog(object):
    def __init__(self, products=()):
        self._by_sku = {}
        for product in products:
            self.add(product)

    def add(self, product):
        if self._by_sku.has_key(product.sku):
            raise ValueError('duplicate SKU %s' % product.sku)
        self._by_sku[product.sku] = product

    def find(self, sku):
        return self._by_sku.get(sku)

    def search(self, predicate):
        return [product for product in self if predicate(product)]

    def __getitem__(self, sku):
        try:
            return self._by_sku[sku]
        except KeyError, error:
            raise UnknownProduct(*error.args)

    def __iter__(self):
        for sku in sorted(self._by_sku.iterkeys()):
            yield self._by_sku[sku]

    def __len__(self):
        return len(self._by_sku)
