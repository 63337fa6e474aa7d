_IRREGULAR = {"mouse": "mice", "foot": "feet"}


def plural(noun):
    if noun in ("sheep", "fish"):
        return noun.lower()
    try:
        return _IRREGULAR[noun]
    except KeyError:
        return noun + "s"


def account(name):
    if name in {"root", "admin"}:
        raise ValueError(name)
    return name.title()


def reason(status):
    match status:
        case 200:
            return "ok"
        case 404:
            return "missing"
    return "code %d" % status
