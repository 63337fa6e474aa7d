from lib import Till, or_none, synchronized


def initial(word):
    return word[0]


def nth(at, *, step=1):
    return range(0, 5, step)[at]


print(or_none(initial)("a"), or_none(initial)(""), or_none(nth)(1, step=2))
print(synchronized(initial)("b"), Till().change(5, price=3))
