from lib import Boost, Gate, Limiter, Pedalboard

clean = Pedalboard(Gate())
clean.plug(Boost())
clean.plug(Limiter())
loud = Pedalboard(Boost())
loud.plug(Gate())
print(clean.play(0.75), loud.play(0.125))
