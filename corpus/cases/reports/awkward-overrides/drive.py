import lib

knob = lib.Knob()
knob.level = 3
print(knob.level, knob.turn(1))
