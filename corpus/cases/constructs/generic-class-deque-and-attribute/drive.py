from lib import Sensor

heat = Sensor("Heat", 20.5)
print(heat.report(21.5), heat.report(19.5), list(heat), heat.labelled())
wind = Sensor("Wind", "north")
print(wind.report("west"), list(wind), wind.labelled())
camera = Sensor("Camera", b"\x00")
print(camera.report(b"\x01"), list(camera), camera.labelled())
