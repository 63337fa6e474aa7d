"""Tells whether the process may be about to end without running its exit handlers."""

from __future__ import annotations

from sys import _getframe as frame_at  # pyright: ignore[reportPrivateUsage]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import CodeType, FrameType

_FUNCTIONS_OF_OS = frozenset(["_exit", "execv", "execve"])


def names_abrupt_exit(code: CodeType) -> bool:
    return not _FUNCTIONS_OF_OS.isdisjoint(code.co_names)


def is_abrupt_exit_ahead() -> bool:
    """Whether some code that this thread will return to names one."""
    frame: FrameType | None = frame_at()
    while frame and not names_abrupt_exit(frame.f_code):
        frame = frame.f_back
    return frame is not None
