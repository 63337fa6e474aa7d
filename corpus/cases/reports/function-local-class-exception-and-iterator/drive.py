import lib

library = lib.Library()
print(list(library.countdown(3)), library.describe(lib.error_named(4)("late")))
