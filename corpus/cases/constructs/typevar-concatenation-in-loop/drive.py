from lib import padded, without

print(padded("a", "-", 3), padded([1], [0], 2), padded((1,), (0,), 3), padded((1, 2), (0, 0), 4))
print(without("abc", 1), without([1, 2], 0), without((1, 2, 3), 1), without((1, 2, 3, 4), 0))
