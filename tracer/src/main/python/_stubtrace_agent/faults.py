"""Keeps the agent's own failures away from the program."""

from __future__ import annotations

from sys import getfilesystemencoding

from .system import os

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from types import TracebackType

_OWN_MODULES = ("_stubtrace_agent", "os", "posixpath", "ntpath", "genericpath")


def is_programs(error: BaseException) -> bool:
    """Whether Ctrl-C or a signal handler raised this, and only happened to do so in the agent."""
    return not isinstance(error, Exception) or _programs_frames(error) is not None


def _programs_frames(error: BaseException) -> TracebackType | None:
    entry = error.__traceback__
    while entry and entry.tb_frame.f_globals.get("__name__", "").split(".")[0] in _OWN_MODULES:
        entry = entry.tb_next
    return entry


def _standard_error() -> tuple[int, int] | None:
    try:
        status = os.fstat(2)
    except OSError:
        return None
    return status.st_dev, status.st_ino


class Faults:
    """Turns the first fault into the end of tracing and one warning."""

    def __init__(self, stop_tracing: Callable[[], None]) -> None:
        self.failed = False
        self._stop_tracing = stop_tracing
        self._standard_error = _standard_error()
        self._warning = ""

    def absorb(self, error: BaseException) -> bool:
        """Returns False if the exception is the program's, and must be raised again."""
        if is_programs(error):
            error.__traceback__ = _programs_frames(error)
            return False
        if not self.failed:
            self.failed = True
            self._stop_tracing()
            self.note(_describe(error))
        return True

    def note(self, warning: str) -> None:
        self._warning = f"stubtrace: warning: {warning}{os.linesep}"
        self.warn()

    def warn(self) -> None:
        """Prints the warning, unless the program (or pytest) has redirected standard error."""
        if self._warning and _standard_error() == self._standard_error:
            try:
                os.write(2, self._warning.encode(getfilesystemencoding(), "backslashreplace"))
            except OSError:
                pass
            self._warning = ""


class TracingEnded(Exception):
    """Tracing cannot go on, for a reason that is no fault of the agent."""


def _describe(error: BaseException) -> str:
    if isinstance(error, TracingEnded):
        return str(error)
    return (
        f"tracing stopped after a fault in stubtrace ({type(error).__name__}: {error}); "
        "the program runs on, and what was recorded so far is kept"
    )
