import lib

print(lib.Square(2).area, lib.make_slug("A b"), lib.text.slug("c"))
