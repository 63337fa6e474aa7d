from lib import batches, invert, tail

for items in ([1, 2, 3], ["a", "b"], [b"x"]):
    print(list(batches(items, 2)), tail(items, 1))
print(invert({"a": 1}), invert({1.5: b"x"}), invert({2: "b"}))
