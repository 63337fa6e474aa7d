import lib

print(lib.halve(3.0), len(lib.empty()))
