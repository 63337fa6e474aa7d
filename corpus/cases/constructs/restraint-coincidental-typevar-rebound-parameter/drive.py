from lib import canonical, noted

print(canonical(80), canonical("HTTP"), canonical(22), canonical("ssh"))
print(noted(1, 2), noted("a", "b"))
