from lib import leaves

for tree in (1, "a", [1, ["b", [2, {"k": "v"}]]], {"a": {"b": [1, {"c": [3, "x"]}]}, "n": 2}):
    print(list(leaves(tree)))
