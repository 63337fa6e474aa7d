import lib

knob = lib.Knob()
knob.level = 3
print(lib.Leaf().index(), knob.level, knob.turn(1))
