from lib import excess, limits

print(limits(""), limits("cpu=2"), excess({"cpu": 1, "memory": 2}), excess({"cpu": 3, "memory": 4}))
