from lib import Turnstile, exclusive, or_none


@exclusive
def motto(word):
    return word.upper()


@or_none
def letter(word, at):
    return word[at]


@or_none
def price(item):
    return {"tea": 2.5}[item]


gate = Turnstile()
print(gate.admit(), gate.admit(people=3), motto("go"))
print(letter("abc", 1), letter("abc", at=7), price("tea"), price("gin"))
