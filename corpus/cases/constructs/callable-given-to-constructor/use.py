# Callbacks that are stored now and called later by another method.
from typing import assert_type
from lib import Alarm


def backoff(attempt: int) -> float: ...


def named(attempt: str) -> float: ...


def log(event: str, wait: float) -> None: ...


def short(event: str) -> None: ...


alarm = Alarm(backoff)
alarm.subscribe(log)
assert_type(alarm.ring(1), float)
Alarm(named)  # E
alarm.subscribe(short)  # E
