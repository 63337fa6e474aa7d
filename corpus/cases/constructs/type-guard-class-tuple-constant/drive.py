from lib import is_binary, is_blank, is_name

for value in (b"a", bytearray(1), "a", " ", 0, 3, None):
    print(is_binary(value), is_name(value), is_blank(value))
