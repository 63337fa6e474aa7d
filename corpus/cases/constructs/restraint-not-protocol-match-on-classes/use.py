# Class patterns dispatch on identity, and one class alone is no reason for a protocol.
from typing import assert_type
from lib import Celsius, Fahrenheit, Thermostat, Valve


class Bearing:
    degrees: float = 0.0


class Window:
    def open(self, percent: int) -> bool: ...


def client(thermostat: Thermostat, target: Celsius | Fahrenheit) -> None:
    assert_type(thermostat.set(target), float)
    assert_type(thermostat.heat(Valve()), bool)
    thermostat.set(Bearing())  # E
    thermostat.heat(Window())  # E
