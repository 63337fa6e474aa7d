from lib import scale

print(scale("abc", "k"))
