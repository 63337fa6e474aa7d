import re


def port_of(url):
    found = re.search(r":(\d+)", url)
    return found and int(found.group(1))


def coerce(text):
    try:
        value = int(text)
    except ValueError:
        value = text.split(",") if text else None
    return value


def byte_size(body, encoding=None):
    data = body if isinstance(body, bytes) else body.encode(encoding or "utf-8")
    return len(data)
