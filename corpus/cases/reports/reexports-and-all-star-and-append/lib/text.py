import re


def slug(title):
    return re.sub(r"\W+", "-", title.lower())
