from lib import Cat, Dog, Shelter

shelter = Shelter()
print(shelter.admit(Cat(2)).purr(), shelter.admit(Dog(3)).fetch())
print(shelter.youngest_first([Cat(4), Cat(1)])[0].purr(), shelter.youngest_first([Dog(5)])[0].fetch())
print(shelter.elder(Cat(1), Cat(2)).purr(), shelter.elder(Dog(12), Dog(2)).fetch())
