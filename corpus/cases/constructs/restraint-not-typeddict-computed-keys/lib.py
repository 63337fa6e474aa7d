def limits(text):
    table = {"cpu": 1, "memory": 64}
    for part in filter(None, text.split(",")):
        name, _, amount = part.partition("=")
        table[name] = int(amount)
    return table


def excess(usage):
    return sum(usage.values()) - usage.get("cpu", 0)
