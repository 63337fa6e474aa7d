"""Wakes sleeping functions during long stretches in which no event arrives to count."""

from __future__ import annotations

import os
import sys
from _thread import allocate_lock, get_native_id, start_new_thread
from os import access
from time import sleep

from .pacing import Pacer

TYPE_CHECKING = False
if TYPE_CHECKING:
    import signal
else:
    import _signal as signal

_SHORTEST_PERIOD = 0.05
_PERIOD_PER_SLEEPER = 0.005


class Alarm:
    """A thread that `threading` knows nothing of, started when the first function falls asleep."""

    def __init__(self, pacer: Pacer) -> None:
        self._pacer = pacer
        self._running = allocate_lock()
        self._cancel = allocate_lock()
        self._cancel.acquire()
        self._native_id = 0

    def start(self) -> None:
        if self._running.acquire(blocking=False):
            try:
                start_new_thread(self._run, ())
            except RuntimeError:  # The interpreter is ending, or the system allows no more threads.
                self._running.release()

    def stop(self) -> None:
        if not self._running.locked():
            return
        if self._cancel.locked():
            self._cancel.release()
        if self._running.acquire(timeout=1):
            self._running.release()
        # The system counts the thread for a moment longer, and a fork would warn of it.
        for _ in range(1000):
            sleep(0.0002)
            if not access(f"/proc/self/task/{self._native_id}", os.F_OK):
                break

    def stop_for_fork(self) -> None:
        """Python warns of a fork beside a thread. On each side, the next sleeper restarts it."""
        self.stop()
        self._pacer.wake_all()

    def _run(self) -> None:
        try:
            self._native_id = get_native_id()
            if sys.platform != "win32":
                signal.pthread_sigmask(signal.SIG_BLOCK, signal.valid_signals())
            period, ticks = _SHORTEST_PERIOD, self._pacer.ticks
            while not self._cancel.acquire(timeout=period):
                if ticks == self._pacer.ticks:
                    period = _SHORTEST_PERIOD + _PERIOD_PER_SLEEPER * self._pacer.wake_all()
                ticks = self._pacer.ticks
        finally:
            self._running.release()
