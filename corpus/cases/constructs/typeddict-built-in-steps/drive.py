from lib import inspect, invoice

print(inspect("a/b"), inspect(".c"))
print(invoice([{"item": "a", "cents": 5}, {"item": "b", "cents": 2, "count": 3}]))
