# The subclass survives a helper, sorted() and a conditional expression.
from typing import assert_type
from lib import Animal, Dog, Shelter


class Rabbit(Animal): ...


shelter = Shelter()
assert_type(shelter.admit(Rabbit(1)), Rabbit)
assert_type(shelter.youngest_first([Rabbit(1)]), list[Rabbit])
assert_type(shelter.elder(Rabbit(1), Rabbit(2)), Rabbit)
shelter.admit("rabbit")  # E
shelter.youngest_first([1])  # E
shelter.elder(Dog(1), Dog(2)).purr()  # E
