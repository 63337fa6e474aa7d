import os.path


def sibling(path, name):
    folder = os.path.dirname(path)
    return os.path.join(folder, name)


def header(line, colon):
    name, _, value = line.partition(colon)
    return name.lower(), value.strip()
