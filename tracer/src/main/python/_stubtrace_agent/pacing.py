"""Decides when to pay attention.

A function that keeps showing nothing new falls asleep, and costs next to nothing. A tick wakes it
for a few more calls. Ticks mark progress that tends to bring new types, such as a test starting or
a line running for the first time; they are counts, so a run is sampled in the same way twice.
"""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

# How many familiar calls in a row it takes to fall asleep: at first, after news, after a tick.
_FIRST_PATIENCE = 300
_PATIENCE = 50
_PATIENCE_ON_WAKING = 8
# How many naps end at the very next tick. After as many again they last two ticks, and so on.
_SHORT_NAPS = 16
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
        self.credit = _FIRST_PATIENCE
        self.naps = 0
        self.news = 0
        self.on_waking: Callable[[], None] | None = None


class Pacer:
    def __init__(self, exhaustive: bool) -> None:
        self.exhaustive = exhaustive
        self.ticks = 0
        self.on_sleep: Callable[[], None] | None = None
        self._alarms: dict[int, dict[Pace, None]] = {}

    def saw_news(self, pace: Pace) -> None:
        pace.news += 1
        if pace.news <= _MOST_NEWS:
            pace.naps = 0
            self.wake(pace)
            pace.credit = max(pace.credit, _PATIENCE)

    def put_to_sleep(self, pace: Pace) -> bool:
        """Returns whether it fell asleep just now."""
        if pace.asleep or self.exhaustive:
            return False
        pace.asleep = True
        self._alarms.setdefault(self.ticks + 1 + pace.naps // _SHORT_NAPS, {})[pace] = None
        pace.naps += 1
        if self.on_sleep:
            self.on_sleep()
        return True

    def tick(self) -> None:
        self.ticks += 1
        for pace in list(self._alarms.pop(self.ticks, ())):
            self.wake(pace)

    def wake_all(self) -> int:
        """Returns how many were asleep."""
        alarms, self._alarms = self._alarms, {}
        sleepers = [pace for due in list(alarms.values()) for pace in list(due) if pace.asleep]
        for pace in sleepers:
            self.interrupt(pace)
        return len(sleepers)

    def interrupt(self, pace: Pace) -> None:
        """Wakes a sleeper ahead of its tick, without making its next nap longer."""
        if pace.asleep:
            pace.naps = max(pace.naps - 1, 0)
            self.wake(pace)

    def wake(self, pace: Pace) -> None:
        if pace.asleep:
            pace.asleep = False
            pace.credit = _PATIENCE_ON_WAKING
            if pace.on_waking:
                pace.on_waking()
