from lib import Chain

for a, b in ((1, 2), ("a", "b"), (b"x", b"y")):
    chain = Chain(a)
    chain.prepend(b)
    print(chain.first, list(chain))
