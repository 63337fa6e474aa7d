from lib import amount, extension, first_gap, first_long

print(extension("a.PY"), first_gap("a b"), first_long("a tree"), amount("3"))
