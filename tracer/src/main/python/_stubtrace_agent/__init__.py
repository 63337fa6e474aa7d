"""Records the types that flow through a CPython program. It infers nothing.

The agent lives inside other people's processes, so it imports little, and nothing after it has
started: a module that it loaded could hide one of the program's own.

PYTEST_DONT_REWRITE: it is loaded before pytest, which would warn of that.
"""

from .isolation import OwnImports

with OwnImports(__name__):
    from .control import start, start_from_environment, stop

__all__ = ["start", "start_from_environment", "stop"]
