from datetime import date, timedelta
from fractions import Fraction
from lib import doubled, insert_sorted

print(insert_sorted([1, 3], 2), insert_sorted(["a"], "b"), insert_sorted([date.min], date.max))
print(doubled(1, 2), doubled(timedelta(1), 1), doubled(Fraction(1, 3), 2), doubled("a", 1))
