from lib import flat_map, partition

print(flat_map(lambda n: [str(n)] * n, [1, 2]), flat_map(lambda s: [len(s)], ["a"]))
print(flat_map(lambda b: [len(b) / 2], [b"abc"]))
print(partition(lambda n: n > 1, [1, 2]), partition(lambda s: s.isupper(), ["a", "B"]))
