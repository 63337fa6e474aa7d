"""Decides which calls to look at.

Whatever keeps showing nothing new falls asleep, and costs next to nothing. A tick wakes it for a
few more looks. Ticks mark progress that tends to bring new types, such as a test starting or a
line running for the first time; they are counts, so a run is sampled in the same way twice.
"""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

# How many familiar looks in a row it takes to fall asleep: at first, after news, after a tick.
_FIRST_PATIENCE = 200
_PATIENCE = 50
_GLANCE = 4
# How many naps end at the very next tick. After as many again they last two ticks, and so on.
_SHORT_NAPS = 32
# Data can vary without end. Past this much news from one source, more earns no further looks.
_MOST_NEWS = 1000


class Pace:
    """The attention that one function, or the instances of one class, still get."""

    __slots__ = ("asleep", "credit", "naps", "news", "on_waking")

    def __init__(self, on_waking: Callable[[], None] | None = None) -> None:
        self.asleep = False
        self.credit = _FIRST_PATIENCE
        self.naps = 0
        self.news = 0
        self.on_waking = on_waking


class Pacer:
    def __init__(self, exhaustive: bool) -> None:
        self.ticks = 0
        self.on_sleep: Callable[[], None] | None = None
        self._exhaustive = exhaustive
        self._alarms: dict[int, list[Pace]] = {}

    def saw_news(self, pace: Pace) -> None:
        pace.news += 1
        if pace.news <= _MOST_NEWS:
            pace.naps = 0
            self.wake(pace)
            pace.credit = max(pace.credit, _PATIENCE)

    def looked(self, pace: Pace) -> None:
        pace.credit -= 1
        if pace.credit <= 0 and not pace.asleep and not self._exhaustive:
            pace.asleep = True
            self._alarms.setdefault(self.ticks + 1 + pace.naps // _SHORT_NAPS, []).append(pace)
            pace.naps += 1
            if self.on_sleep:
                self.on_sleep()

    def tick(self) -> None:
        self.ticks += 1
        for pace in self._alarms.pop(self.ticks, ()):
            self.wake(pace)

    def wake_all(self) -> int:
        """Returns how many were asleep."""
        alarms, self._alarms = self._alarms, {}
        sleepers = [pace for paces in list(alarms.values()) for pace in paces if pace.asleep]
        for pace in sleepers:
            pace.naps = max(pace.naps - 1, 0)
            self.wake(pace)
        return len(sleepers)

    def wake(self, pace: Pace) -> None:
        if pace.asleep:
            pace.asleep = False
            pace.credit = _GLANCE
            if pace.on_waking:
                pace.on_waking()
