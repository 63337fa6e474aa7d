import re


def expand(template, lookup):
    def replace(match):
        return lookup(match.group(1).lower()).strip()

    return re.sub(r"\$(\w+)", replace, template)


def matcher(pattern):
    search = re.compile(pattern).search
    return lambda line: search(line.strip()) is not None
