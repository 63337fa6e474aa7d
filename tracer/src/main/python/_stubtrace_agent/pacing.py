"""Decides when to pay attention.

A function that keeps showing nothing new falls asleep, and costs next to nothing. A tick wakes it
for a few more calls. Ticks mark progress that tends to bring new types, such as a test starting or
a line running for the first time; they are counts, so a run is sampled in the same way twice.
"""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

# How many familiar calls in a row it takes to fall asleep: at first, after news, after a nap.
_FIRST_PATIENCE = 100
_PATIENCE = 24
_PATIENCE_ON_WAKING = 6
# A short run can afford more: the first few functions to run out of patience get this much again.
_REPRIEVE = 500
_REPRIEVES = 24
# After each so many naps without news, the next lasts one tick longer.
_NAPS_OF_ONE_LENGTH = 2
_GATEWAY_NAPS_OF_ONE_LENGTH = 16
# Data can vary without end. Past this much news from one source, more earns no further looks.
_MOST_NEWS = 1000


class Backoff:
    """Picks occasions ever more rarely: `steady_looks` in a row, then every second, and so on."""

    __slots__ = ("_steady_looks", "_occasions", "_next", "_renewals")

    def __init__(self, steady_looks: int) -> None:
        self._steady_looks = steady_looks
        self._occasions = self._next = self._renewals = 0

    def is_due(self) -> bool:
        self._occasions += 1
        if self._occasions < self._next:
            return False
        self._next = self._occasions + 1 + self._occasions // self._steady_looks
        return True

    def renew(self) -> None:
        """Makes the next occasion due, since this one brought news."""
        self._renewals += 1
        if self._renewals <= _MOST_NEWS:
            self._next = 0


class Pace:
    """The attention that one function still gets."""

    def __init__(self) -> None:
        self.asleep = False
        self.credit: float = _FIRST_PATIENCE
        self.naps = 0
        self.wakes_at = 0
        self.news = 0
        self.was_reprieved = False
        # Whether a test or script calls it directly, so that new types enter through it.
        self.is_gateway = False
        self.on_waking: Callable[[], None] | None = None

    def nap_length(self) -> int:
        steady = _GATEWAY_NAPS_OF_ONE_LENGTH if self.is_gateway else _NAPS_OF_ONE_LENGTH
        return 1 + self.naps // steady


class Pacer:
    def __init__(self, exhaustive: bool) -> None:
        self.exhaustive = exhaustive
        self.ticks = 0
        self.on_sleep: Callable[[], object] | None = None
        self._reprieves = _REPRIEVES
        self._sleepers: dict[Pace, None] = {}
        self._alarms: dict[int, list[Pace]] = {}

    def saw_news(self, pace: Pace) -> None:
        pace.news += 1
        if pace.news <= _MOST_NEWS:
            self.wake(pace)
            pace.naps = pace.wakes_at = 0
            pace.credit = max(pace.credit, _PATIENCE)

    def saw_new_argument(self, pace: Pace) -> None:
        """What is new to a gateway will soon be new to the functions behind it."""
        self.saw_news(pace)
        if pace.is_gateway and pace.news <= _MOST_NEWS:
            self.wake_all()

    def put_to_sleep(self, pace: Pace) -> bool:
        """Returns whether it fell asleep just now."""
        if pace.asleep or self.exhaustive:
            return False
        if self._reprieves and not pace.was_reprieved:
            self._reprieves -= 1
            pace.credit, pace.was_reprieved = _REPRIEVE, True
            return False
        pace.asleep = True
        self._sleepers[pace] = None
        # One that was woken early goes back to the same nap.
        if pace.wakes_at <= self.ticks:
            pace.wakes_at = self.ticks + pace.nap_length()
            pace.naps += 1
            self._alarms.setdefault(pace.wakes_at, []).append(pace)
        if self.on_sleep:
            self.on_sleep()
        return True

    def tick(self) -> None:
        self.ticks += 1
        for pace in self._alarms.pop(self.ticks, ()):
            self.wake(pace)

    def wake_all(self) -> int:
        """Returns how many were asleep."""
        sleepers = list(self._sleepers)
        for pace in sleepers:
            self.wake(pace)
        return len(sleepers)

    def wake(self, pace: Pace) -> None:
        self._sleepers.pop(pace, None)
        if pace.asleep:
            pace.asleep = False
            pace.credit = _PATIENCE_ON_WAKING
            if pace.on_waking:
                pace.on_waking()
