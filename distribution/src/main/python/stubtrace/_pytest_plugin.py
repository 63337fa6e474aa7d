"""Adds `pytest --stubtrace`. Workers of pytest-xdist are traced as any child process is."""

from __future__ import annotations

import contextlib
from typing import TYPE_CHECKING

import pytest

from . import trace

if TYPE_CHECKING:
    import argparse


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("stubtrace", "recording types for stubtrace")
    group.addoption(
        "--stubtrace", action="store_true", help="record types, for `stubtrace stub` to use"
    )
    group.addoption(
        "--stubtrace-include",
        action="append",
        metavar="MODULE",
        help="trace this module or package, even an installed one, in place of the project's code",
    )
    group.addoption(
        "--stubtrace-exclude", action="append", metavar="MODULE", help="do not trace this module"
    )
    group.addoption(
        "--stubtrace-traces", metavar="DIR", help="the folder of the traces (default: .stubtrace)"
    )
    group.addoption(
        "--stubtrace-exhaustive", action="store_true", default=None, help="record every call"
    )


# The earliest hook that knows the options: conftest files import the code under test.
@pytest.hookimpl(tryfirst=True)
def pytest_load_initial_conftests(early_config: pytest.Config) -> None:
    options = early_config.known_args_namespace
    if options.stubtrace:
        early_config.add_cleanup(_start(options).close)


def _start(options: argparse.Namespace) -> contextlib.ExitStack:
    from ._project import SettingsError

    tracing = trace(
        include=options.stubtrace_include,
        exclude=options.stubtrace_exclude,
        traces=options.stubtrace_traces,
        exhaustive=options.stubtrace_exhaustive,
    )
    session = contextlib.ExitStack()
    try:
        session.enter_context(tracing)
    except SettingsError as error:
        raise pytest.UsageError(str(error)) from None
    return session
