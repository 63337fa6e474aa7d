from lib import compose, first_where, fold


def add_length(total, word):
    return total + len(word)


def add_stars(text, count):
    return text + "*" * count


def is_long(word):
    return len(word) > 3


def is_odd(number):
    return number % 2 == 1


def size(word):
    return len(word)


def half(number):
    return number / 2


def zeros(number):
    return bytes(number)


def hexadecimal(data):
    return data.hex()


print(fold(add_length, 0, ["ab", "c"]), fold(add_stars, ">", [1, 2]))
print(first_where(["ox", "zebra"], is_long), first_where([2, 3], is_odd), first_where([2], is_odd))
print(compose(half, size)("abc"), compose(hexadecimal, zeros)(2))
