import lib

lamp = lib.Lamp()
print(lamp.room, lamp.lit)
lamp.level = 0.5
lamp.room = "hall"
print(lamp.level, lamp.lit, lamp.room)
