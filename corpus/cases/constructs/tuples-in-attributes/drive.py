from lib import Rover

rover = Rover()
for step in ((1, 0), (0, 2)):
    rover.move(step)
print(rover.status(), rover.log())
