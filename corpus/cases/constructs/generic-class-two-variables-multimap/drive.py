from lib import MultiMap

for key, absent, value in (("a", "b", 1.5), (1, 2, b"x"), (b"k", b"j", "v")):
    table = MultiMap([(key, value)])
    table.add(key, value)
    print(table.latest(key), table.latest(absent), table.sizes())
