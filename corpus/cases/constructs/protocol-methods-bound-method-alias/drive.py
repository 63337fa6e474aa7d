from lib import Pattern, Zeros, gather

for source in (Zeros(), Pattern()):
    print(gather(source, 5))
    source.rewind()
