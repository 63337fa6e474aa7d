from lib import Tank

tank = Tank(4)
print(tank.doses([1, 2]), tank.fill(3), tank.fill(0.5, True), tank.doses([1, 0.25]), tank.bottles())
print(Tank(2.5).bottles())
