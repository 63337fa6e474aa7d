# The constructor's argument fixes the type that an instance holds.
from datetime import date
from typing import assert_type
from lib import Sensor


def client(day: date) -> None:
    sensor = Sensor("calendar", day)
    assert_type(sensor.latest, date)
    assert_type(sensor.report(day), date)
    assert_type(list(sensor), list[date])
    assert_type(sensor.labelled(), tuple[str, date])
    assert_type(sensor.name, str)
    sensor.report("monday")  # E
