import lib

user = lib.User(name="a", age=3)
user.age = 4
print(user.dict())
