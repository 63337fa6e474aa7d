from lib import Menu, disk_usage

print(list(Menu().titles(["file", ["open", ["recent", "url"]], "help"])), list(Menu().titles("x")))
print(disk_usage(4), disk_usage({"a": 1, "src": {"b": 2, "deep": {"c": 3}}}))
