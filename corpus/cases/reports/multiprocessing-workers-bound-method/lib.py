import zlib


class Hasher:
    def digest(self, block):
        return zlib.crc32(block), block.hex()


def collatz(number):
    steps = 0
    while number != 1:
        number = 3 * number + 1 if number & 1 else number >> 1
        steps += 1
    return steps
