import os.path


def inspect(path):
    info = dict(name=os.path.basename(path), depth=path.count("/"))
    info["hidden"] = path.startswith(".")
    return info


def invoice(lines):
    total = 0
    for line in lines:
        total += line["cents"] * line.get("count", 1) + len(line["item"].strip())
    return total
