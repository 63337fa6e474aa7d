import hashlib
import re
import sys
import threading


def words(text):
    return re.finditer(r"\w+", text)


def lengths(text):
    return {word: len(word) for word in text.split()}.values()


def hasher(seed):
    return hashlib.sha256(seed)


def guard():
    return threading.Lock()


def line_of(frame):
    return frame.f_lineno


def here():
    return sys._getframe()
