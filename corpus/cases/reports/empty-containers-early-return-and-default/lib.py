import re


def numbers(text):
    if not text:
        return []
    return list(map(int, re.findall(r"\d+", text)))


def overlong(text):
    found = {}
    for word in text.split():
        if len(word) > 40:
            found[word] = len(word)
    return found


def command(program, flags=()):
    parts = [program.strip()]
    parts.extend(flags)
    return " ".join(parts)
