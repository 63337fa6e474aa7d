class Animal:
    def __init__(self, age):
        self.age = abs(age)
        self.chipped = False


class Cat(Animal):
    def purr(self):
        return "r" * self.age


class Dog(Animal):
    def fetch(self):
        return self.age < 10


def _chip(animal):
    animal.chipped = True
    return animal


class Shelter:
    def admit(self, animal):
        return _chip(animal)

    def youngest_first(self, animals):
        return sorted(animals, key=lambda animal: animal.age)

    def elder(self, one, other):
        return one if one.age >= other.age else other
