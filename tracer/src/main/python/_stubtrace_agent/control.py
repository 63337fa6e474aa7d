"""Starts and ends the one session that a process can have."""

from __future__ import annotations

from atexit import register, unregister

from .session import Session
from .settings import Settings, undo_javas_signal_mask
from .system import os

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from os import PathLike

_sessions: list[Session] = []
_replaced_variables: dict[str, str | None] = {}


def start(
    project: str | PathLike[str],
    traces: str | PathLike[str],
    include: Iterable[str] = (),
    exclude: Iterable[str] = (),
    exhaustive: bool = False,
) -> bool:
    """Traces this process and those that it starts. Returns False if it is traced already."""
    if _sessions:
        return False
    settings = Settings(os.fspath(project), os.fspath(traces), include, exclude, exhaustive)
    for name, value in settings.environment().items():
        _replaced_variables[name] = os.environ.get(name)
        os.environ[name] = value
    _begin(settings)
    return True


def start_from_environment() -> None:
    """Traces this process if the one that started it asked for that."""
    settings = Settings.from_environment()
    if settings and not _sessions:
        undo_javas_signal_mask()
        _begin(settings)


def stop() -> None:
    """Ends tracing, if it is on. It can be started again."""
    unregister(stop)
    while _sessions:
        _sessions.pop().stop()
    while _replaced_variables:
        name, value = _replaced_variables.popitem()
        if value is None:
            os.environ.pop(name, None)
        else:
            os.environ[name] = value


def _begin(settings: Settings) -> None:
    session = Session(settings)
    _sessions.append(session)
    register(stop)
    session.start()


def _before_fork() -> None:
    for session in _sessions:
        session.before_fork()


def _after_fork_in_child() -> None:
    for session in _sessions:
        session.after_fork_in_child()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_before_fork, after_in_child=_after_fork_in_child)
