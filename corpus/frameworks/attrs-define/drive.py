import lib

print(lib.Box("a", 2).name.upper())
print(lib.Shelf([lib.Box("b")]).total(), lib.Shelf().full)
