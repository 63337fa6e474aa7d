# The string "0" is true, so the body accepts it.
from lib import scale

scale("a", "0")
scale("a", "k")
scale("a", "m")  # E
