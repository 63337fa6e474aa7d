# A local class is returned itself, and a local iterator has no base to fall back on.
import lib

library = lib.Library()
kind: type[ValueError] = lib.error_named(1)
library.describe(ValueError("a"))
numbers: list[int] = list(library.countdown(2))
lib.error_named(1).upper()  # E
library.describe("late")  # E
