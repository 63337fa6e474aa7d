from lib import Uploader


def meter(block, *, remaining, last):
    print(block, remaining, last)


def quiet(chunk, last=False, remaining=0):
    pass


print(Uploader().send(b"abcdefghi", meter), Uploader().send(b"ab", quiet))
