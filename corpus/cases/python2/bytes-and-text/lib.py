import binascii
import struct


def read_name(raw):
    return raw.decode("latin-1")


def as_text(value):
    return value if isinstance(value, unicode) else value.decode("utf-8")


def envelope(body):
    return struct.pack("<H", len(body)) + body


def letter(words):
    return envelope(words.encode("utf-8"))


def crc(chunk):
    return binascii.crc32(chunk)


def attachment(path):
    return open(path, "rb")


def signature(path):
    return attachment(path).read(4)[0]


def shout(word):
    return word.upper()


def nearest():
    return round(0.4)
