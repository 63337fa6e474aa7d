"""Runs jobs in the order that their dependencies ask for."""

from .graph import CycleError, Graph
from .jobs import Job, Result, State
from .retry import retry
from .runner import Runner

__all__ = ["CycleError", "Graph", "Job", "Result", "Runner", "State", "retry"]
