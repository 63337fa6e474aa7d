from lib import expand, matcher


def shout(name):
    return name.upper()


print(expand("$a and $b", shout), expand("$c", lambda name: name * 2))
print(matcher("a+")("caat"), matcher("z")("x"))
