"""What to trace, and how that reaches child processes."""

from __future__ import annotations

import sys

from .system import os, signal

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

_PREFIX = "STUBTRACE_AGENT_"


class Settings:
    def __init__(
        self,
        project: str,
        traces: str,
        include: Iterable[str],
        exclude: Iterable[str],
        exhaustive: bool,
    ) -> None:
        self.project = os.path.abspath(project)
        self.traces = os.path.abspath(traces)
        self.include = tuple(include)
        self.exclude = tuple(exclude)
        self.exhaustive = exhaustive

    @staticmethod
    def from_environment() -> Settings | None:
        project, traces, include, exclude, exhaustive = (
            os.environ.get(_PREFIX + name, "")
            for name in ("PROJECT", "TRACES", "INCLUDE", "EXCLUDE", "EXHAUSTIVE")
        )
        if not project or not traces:
            return None
        return Settings(project, traces, include.split(), exclude.split(), exhaustive == "1")

    def environment(self) -> dict[str, str]:
        """The variables that make a child process trace itself in the same way."""
        boot = os.path.join(os.path.dirname(os.path.abspath(__file__)), "boot")
        return {
            "PYTHONPATH": os.pathsep.join(filter(None, [boot, os.environ.get("PYTHONPATH")])),
            _PREFIX + "PROJECT": self.project,
            _PREFIX + "TRACES": self.traces,
            _PREFIX + "INCLUDE": " ".join(self.include),
            _PREFIX + "EXCLUDE": " ".join(self.exclude),
            _PREFIX + "EXHAUSTIVE": str(int(self.exhaustive)),
        }


def undo_javas_signal_mask() -> None:
    """Java leaves SIGQUIT blocked in what it starts. Later children keep their parents' masks."""
    if os.environ.pop(_PREFIX + "FROM_JAVA", None) and sys.platform != "win32":
        signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGQUIT])
