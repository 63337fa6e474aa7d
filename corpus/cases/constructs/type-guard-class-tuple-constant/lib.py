_BINARY = (bytes, bytearray)


def is_binary(value):
    return isinstance(value, _BINARY)


def is_name(value):
    if not isinstance(value, str):
        return False
    return value.isidentifier()


def is_blank(value):
    return not value or isinstance(value, str) and value.isspace()
