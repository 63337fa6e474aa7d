"""Traces part of a program. The `stubtrace` command turns the traces into stubs.

PYTEST_DONT_REWRITE: a program may import this package before it starts pytest.
"""

from __future__ import annotations

import contextlib
import os
from collections.abc import Generator, Iterable

__all__ = ["trace"]


@contextlib.contextmanager
def trace(
    *,
    include: str | Iterable[str] | None = None,
    exclude: str | Iterable[str] | None = None,
    traces: str | os.PathLike[str] | None = None,
    exhaustive: bool | None = None,
) -> Generator[None, None, None]:
    """Records the types that flow while the block runs, and in the processes that it starts.

    The arguments are the options of `stubtrace run`, and like those they override the settings in
    `pyproject.toml`. Where the process is being traced already, the block changes nothing.
    """
    # Imported late: pytest loads this package in every run, and must not notice.
    import _stubtrace_agent

    from ._project import Project

    project = Project.around_working_folder()
    started = _stubtrace_agent.start(
        project=project.root,
        traces=project.traces(traces),
        include=project.modules("include", include),
        exclude=project.modules("exclude", exclude),
        exhaustive=project.exhaustive(exhaustive),
    )
    try:
        yield
    finally:
        if started:
            _stubtrace_agent.stop()
