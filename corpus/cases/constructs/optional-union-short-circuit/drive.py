from lib import byte_size, coerce, port_of

print(port_of("a:80"), port_of("a"), coerce("1"), coerce("a,b"), coerce(""))
print(byte_size(b"a"), byte_size("a"), byte_size("a", "ascii"))
