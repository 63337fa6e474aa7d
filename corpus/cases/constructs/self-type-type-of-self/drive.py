from lib import Colour, Ink

print(Colour(10).lighter().level, (~Ink(5)).cost(), Colour(80).faded().level)
print(len(Colour.ramp(2)), Ink.ramp(3)[1].cost(), Ink.black().level)
