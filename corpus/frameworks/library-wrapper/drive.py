import lib

print(lib.logged(lambda: 1)(), lib.tagged("a")(lambda word: word)("b"))
