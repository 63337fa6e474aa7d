import re


def extension(name):
    found = re.search(r"\.\w+$", name)
    return found.group().lower() if found else None


def first_gap(text):
    for at, char in enumerate(text):
        if char.isspace():
            return at


def first_long(text):
    return next((word for word in text.split() if len(word) > 3), None)


def amount(text):
    try:
        return int(text)
    except ValueError:
        return text.strip()
