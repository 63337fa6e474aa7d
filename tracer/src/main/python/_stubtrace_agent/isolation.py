"""Keeps the agent's modules and the program's apart."""

from __future__ import annotations

import builtins
import os
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import CodeType
    from typing import Any

STANDARD_LIBRARY = os.path.dirname(os.__file__)
# What the agent imports that is not always built in, so that a project's module can have its name.
_IMPORTED = "types opcode _opcode _opcode_metadata binascii _json _struct".split()


class OwnImports:
    """Within this block the standard library alone is imported, and afterwards nothing shows it.

    Tools such as pyfakefs patch whatever they find in `sys.modules`.
    """

    def __init__(self, package: str) -> None:
        self._package = package
        self._path = sys.path
        self._hidden = {name: sys.modules[name] for name in _IMPORTED if _is_programs(name)}
        self._earlier = {*sys.modules} - {*self._hidden, f"{package}.isolation"}

    def __enter__(self) -> None:
        sys.path = [entry for entry in self._path if _is_standard(str(entry))]
        for name in self._hidden:
            del sys.modules[name]

    def __exit__(self, *_: object) -> None:
        sys.path = self._path
        _shield(self._package)
        for name in {*sys.modules} - self._earlier:
            if name in _IMPORTED or name.startswith(f"{self._package}."):
                del sys.modules[name]
        sys.modules.update(self._hidden)


def _is_standard(path: str) -> bool:
    is_installed = "site-packages" in path or "dist-packages" in path
    is_archive = path.startswith(os.path.dirname(STANDARD_LIBRARY)) and path.endswith(".zip")
    is_native = os.path.basename(path) in ("lib-dynload", "DLLs")
    return (path.startswith(STANDARD_LIBRARY) and not is_installed) or is_archive or is_native


def _is_programs(name: str) -> bool:
    file = getattr(sys.modules.get(name), "__file__", None)
    return isinstance(file, str) and not _is_standard(os.path.dirname(file))


def _shield(package: str) -> None:
    for name, module in list(sys.modules.items()):
        if name.partition(".")[0] == package:
            namespace = vars(module)
            for value in list(namespace.values()):
                _hide(value, name)
            # Tests patch even `len`.
            namespace.update({**vars(builtins), **namespace})


def _hide(value: Any, module: str) -> None:
    """Fork and exit hooks run in plain view, and coverage.py reports code that names a file."""
    if type(value) is type(_hide) and value.__module__ == module:
        value.__code__ = _renamed(value.__code__, f"<{module}>")
    elif isinstance(value, type) and value.__module__ == module:
        for member in vars(value).values():
            _hide(member, module)


def _renamed(code: CodeType, filename: str) -> CodeType:
    constants = (_renamed(c, filename) if isinstance(c, type(code)) else c for c in code.co_consts)
    return code.replace(co_filename=filename, co_consts=tuple(constants))
