def batches(items, size):
    batch = []
    for item in items:
        batch.append(item)
        if len(batch) == size:
            yield batch
            batch = []


def inverted(table):
    return {value: key for key, value in table.items()}


def required(value, name):
    if value is None:
        raise ValueError(name + " is missing")
    return value


class Grid:
    def filled(self, cell, side):
        return [[cell] * side for _ in range(side)]
