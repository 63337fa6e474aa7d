"""Shields the agent's modules from the program's patches and from its other tools."""

from __future__ import annotations

import builtins
import sys
from types import CodeType, FunctionType

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def isolate(package: str) -> None:
    for name, module in list(sys.modules.items()):
        if name.partition(".")[0] == package:
            namespace = vars(module)
            for value in list(namespace.values()):
                _hide(value, name)
            # Tests patch even `len`.
            namespace.update({**vars(builtins), **namespace})


def _hide(value: Any, module: str) -> None:
    """Fork and exit hooks run in plain view, and coverage.py reports code that names a file."""
    if isinstance(value, type) and value.__module__ == module:
        for member in vars(value).values():
            _hide(member, module)
    elif isinstance(value, FunctionType) and value.__module__ == module:
        value.__code__ = _renamed(value.__code__, f"<{module}>")


def _renamed(code: CodeType, filename: str) -> CodeType:
    constants = (_renamed(c, filename) if isinstance(c, CodeType) else c for c in code.co_consts)
    return code.replace(co_filename=filename, co_consts=tuple(constants))
