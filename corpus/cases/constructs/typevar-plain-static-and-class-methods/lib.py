def _present(value):
    return value is not None


class Pick:
    @staticmethod
    def only(items):
        (item,) = items
        return item

    @classmethod
    def unique(cls, items):
        seen = set()
        remember = seen.add
        return [item for item in items if _present(item) and not (item in seen or remember(item))]


def dig(table, key, fallback):
    try:
        found = table[key]
    except KeyError:
        found = fallback
    return found
