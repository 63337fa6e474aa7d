def cheapest(offers, price):
    return min(offers, key=price)


def rounded(amount, mode="nearest"):
    if mode == "nearest":
        return round(amount)
    if mode == "down":
        return int(amount)
    raise ValueError(f"unknown mode {mode!r}")


def total(amounts):
    return sum(amounts)
