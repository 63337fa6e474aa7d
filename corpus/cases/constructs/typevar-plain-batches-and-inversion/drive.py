from lib import Grid, batches, inverted, required

print(list(batches([1, 2, 3, 4], 2)), list(batches(["a", "b"], 1)), list(batches([b"x"], 1)))
print(inverted({"a": 1}), inverted({2: b"b"}), inverted({0.5: "half"}))
print(required(3, "size"), required("x", "name"), required([0.5], "weights"))
print(Grid().filled(0, 2), Grid().filled(".", 1), Grid().filled(0.5, 1))
