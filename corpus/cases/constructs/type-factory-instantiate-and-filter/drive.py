from lib import Lamp, Machine, Wheel

machine = Machine()
print(machine.fit(Wheel).slot, machine.fit(Lamp).slot, len(machine.every(Wheel)), len(machine.every(Lamp)))
