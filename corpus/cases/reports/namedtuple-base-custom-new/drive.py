import lib

print(lib.Version(1).bumped(), lib.Version(2, 3, "RC").bumped())
