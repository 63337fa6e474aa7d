from lib import Pick, dig

for a, b in ((1, 2), ("a", "b"), (b"x", b"y")):
    print(Pick.only([a]), Pick.unique([a, b, a]), dig({"k": a}, "k", b), dig({"k": a}, "j", b))
