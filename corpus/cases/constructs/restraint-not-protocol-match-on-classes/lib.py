class Celsius:
    def __init__(self, degrees):
        self.degrees = float(degrees)


class Fahrenheit:
    def __init__(self, degrees):
        self.degrees = float(degrees)


class Valve:
    def open(self, percent):
        return percent > 50


class Thermostat:
    def set(self, target):
        match target:
            case Celsius():
                return target.degrees
            case Fahrenheit():
                return (target.degrees - 32) / 1.8
            case _:
                raise TypeError("a temperature is needed")

    def heat(self, valve):
        return valve.open(80)
