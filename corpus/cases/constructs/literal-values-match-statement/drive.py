from lib import Buffer, pack

Buffer()
Buffer("drop")
print(pack(1, "big"), pack(2, "little"))
