"""Does what is due during long stretches in which no event arrives."""

from __future__ import annotations

import _thread
import sys
from _thread import allocate_lock, start_new_thread
from time import sleep
from types import BuiltinFunctionType

from .log import Log
from .pacing import Pacer
from .system import os, signal

_SHORTEST_PERIOD = 0.05
_PERIOD_PER_SLEEPER = 0.005
# Systems without threads lack it.
_native_id = getattr(_thread, "get_native_id", int)


class Alarm:
    """A thread that `threading` knows nothing of, started when it first has work.

    It wakes sleeping functions, and writes the records that have been left waiting.
    """

    def __init__(self, pacer: Pacer, log: Log) -> None:
        self._pacer = pacer
        self._log = log
        self.is_possible = _has_real_threads() and _is_main_interpreter()
        self._running = allocate_lock()
        self._cancel = allocate_lock()
        self._cancel.acquire()
        self._native_id = 0

    def start(self) -> bool:
        """Returns whether it runs."""
        if self.is_possible and self._running.acquire(blocking=False):
            try:
                start_new_thread(self._run, ())
            except RuntimeError:  # The interpreter is ending, or the system allows no more threads.
                self._running.release()
        return self._running.locked()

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
            if not os.access(f"/proc/self/task/{self._native_id}", os.F_OK):
                break

    def stop_for_fork(self) -> None:
        """Python warns of a fork beside a thread. On each side, the next sleeper restarts it."""
        self.stop()
        self._pacer.wake_all()

    def _run(self) -> None:
        try:
            self._log.threads_of_agent = 1
            self._native_id = _native_id()
            if sys.platform != "win32":
                signal.pthread_sigmask(signal.SIG_BLOCK, signal.valid_signals())
            rest, ticks = 0.0, self._pacer.ticks
            while not self._cancel.acquire(timeout=_SHORTEST_PERIOD):
                self._log.write_leftovers()
                rest -= _SHORTEST_PERIOD
                if rest <= 0:
                    if ticks == self._pacer.ticks:
                        rest = _SHORTEST_PERIOD + _PERIOD_PER_SLEEPER * self._pacer.wake_all()
                    ticks = self._pacer.ticks
        finally:
            self._log.threads_of_agent = 0
            self._running.release()


def _has_real_threads() -> bool:
    """False where gevent or eventlet had replaced them before the agent was loaded."""
    needed: list[object] = [allocate_lock, start_new_thread, sleep]
    return all(type(function) is BuiltinFunctionType for function in needed)


def _is_main_interpreter() -> bool:
    """Python aborts if it destroys another that has a thread. Only signals tell them apart."""
    try:
        signal.signal(0, signal.SIG_DFL)
    except (ValueError, OSError) as refusal:
        return "main" not in str(refusal)
    return True
