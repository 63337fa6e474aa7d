import json


def _clip(text, limit):
    return text if limit is None else text[:limit]


def preview(text, limit=None):
    return _clip(text.strip(), limit)


def teaser(text):
    return _clip(text, 5)


def dump(text, indent=None):
    return json.dumps(text.split(), indent=indent)


def timeout(seconds=None):
    return float(seconds or 30)
