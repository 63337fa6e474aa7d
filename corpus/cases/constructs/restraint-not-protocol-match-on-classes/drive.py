from lib import Celsius, Fahrenheit, Thermostat, Valve

thermostat = Thermostat()
print(thermostat.set(Celsius(20.5)), thermostat.set(Fahrenheit(68.0)), thermostat.heat(Valve()))
