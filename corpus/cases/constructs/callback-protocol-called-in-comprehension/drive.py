from lib import Gallery


def sketch(path, width, crop):
    return f"{path}@{width}{'c' if crop else ''};".encode()


def blank(name, *, crop=False, width=0):
    return bytes(width // 64)


print(Gallery("trip/").thumbnails(2, sketch), Gallery("home").thumbnails(3, blank))
