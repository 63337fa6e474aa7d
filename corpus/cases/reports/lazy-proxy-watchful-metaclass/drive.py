from lib import label, lazy, wakings

rows = lazy(lambda: [1, 2])
print(label("a", rows), label("b", {"rows": rows}))
assert wakings() == 0
print(next(iter(rows)), wakings())
