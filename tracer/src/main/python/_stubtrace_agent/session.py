"""One stretch of tracing in one process."""

from __future__ import annotations

import sys

from .faults import Faults
from .recorder import Recorder
from .settings import Settings

if sys.version_info >= (3, 12):
    from .monitoring import Hooks
else:
    from .profiling import Hooks

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

_earlier_scopes: set[object] = set()


class Session:
    def __init__(self, settings: Settings) -> None:
        self._faults = Faults(lambda: self._hooks.remove())
        self._recorder = Recorder(settings, self._faults.note)
        self._hooks = Hooks(self._recorder, self._faults)
        self._scope = (settings.project, settings.include, settings.exclude)

    def start(self) -> None:
        self._attempt(self._recorder.adopt_loaded_modules)
        self._attempt(self._hooks.install)
        if _earlier_scopes - {self._scope}:
            self._attempt(self._hooks.reconsider_ignored_code)
        _earlier_scopes.add(self._scope)

    def stop(self) -> None:
        self._attempt(self._hooks.remove)
        self._attempt(self._recorder.finish)
        self._faults.warn()

    def before_fork(self) -> None:
        self._attempt(self._recorder.alarm.stop_for_fork)

    def after_fork_in_child(self) -> None:
        self._attempt(self._recorder.after_fork_in_child)

    def _attempt(self, step: Callable[[], None]) -> None:
        try:
            if not self._faults.failed:
                step()
        except Exception as error:
            if not self._faults.absorb(error):
                raise
