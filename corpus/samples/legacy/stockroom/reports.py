"""Plain-text reports."""

from StringIO import StringIO


def group_by(items, key):
    groups = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups


def first(items, default=None):
    for item in items:
        return item
    return default


def pad(text, width, align='left'):
    if align == 'left':
        return text.ljust(width)
    elif align == 'right':
        return text.rjust(width)
    raise ValueError('unknown alignment %r' % align)


def summary(ledger):
    return {'products': len(ledger.catalog), 'value': ledger.value()}


def stock_list(ledger, width=16):
    out = StringIO()
    for product in ledger.catalog:
        count = str(ledger.level(product.sku))
        print >>out, pad(product.name, width), pad(count, 4, 'right'), unicode(product.price)
    return out.getvalue()


def label(product):
    return u'%s (%s)' % (product.name, product.sku)
