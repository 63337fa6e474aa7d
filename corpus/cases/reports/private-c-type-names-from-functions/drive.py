from lib import guard, hasher, here, lengths, line_of, words

print([m.group() for m in words("a b")], list(lengths("a bc")), hasher(b"a").hexdigest())
with guard():
    print(line_of(here()) > 0)
