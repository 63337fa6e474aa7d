from lib import bracket, bump, lightest, resolve

print(lightest(["oak", "willow"], 1), bracket([10, 50], 12), resolve({"ls": "dir"}, "ls"))
counts = {"a": 1}
bump(counts, "A")
bump(counts, "b")
