from lib import assemble, runs

print(list(runs("aaB")))
reader = assemble(4)
print(next(reader), reader.send(b"ab"))
try:
    reader.send(b"cd")
except StopIteration as stop:
    print(stop.value)
