def insert_sorted(items, new):
    at = 0
    while at < len(items) and items[at] < new:
        at += 1
    return [*items[:at], new, *items[at:]]


def doubled(value, times):
    for _ in range(times):
        value = value + value
    return value
