from datetime import timedelta
from fractions import Fraction
from lib import champion, gaps, is_crowded


class Height:
    def __init__(self, metres):
        self.metres = metres

    def __sub__(self, other):
        return Height(self.metres - other.metres)

    def __gt__(self, other):
        return self.metres > other.metres


class Choir:
    def __len__(self):
        return 12


print(gaps([1, 4, 9]), gaps([timedelta(1), timedelta(3)]), gaps([Height(2), Height(5)])[0].metres)
print(champion("b", "a", "c"), champion(Fraction(1, 2), Fraction(2, 3)))
print(champion(Height(1), Height(8)).metres)
print(is_crowded("ab"), is_crowded({1, 2}), is_crowded(Choir()))
