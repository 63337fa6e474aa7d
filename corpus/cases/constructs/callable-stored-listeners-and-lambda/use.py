# Callbacks that are stored now and called later get the signature of that later call.
from typing import assert_type
from lib import Doorbell, chime


def seconds() -> float: ...


def weekday() -> str: ...


def log(place: str, time: float) -> None: ...


def blink(place: str) -> None: ...


bell = Doorbell(seconds)
bell.subscribe(log)
assert_type(chime("a")(3), str)
Doorbell(weekday)  # E
Doorbell(log)  # E
bell.subscribe(blink)  # E
chime("a")("3")  # E
