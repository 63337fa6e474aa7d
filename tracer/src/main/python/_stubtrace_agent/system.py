"""The agent's own copies of the modules that tests patch.

Importing a function is not enough: `os.path.realpath` looks `os.lstat` up at each call. In a copy,
the functions look only at one another.
"""

from __future__ import annotations

import builtins
import sys
from types import FunctionType, ModuleType

__all__ = ["marshal", "modules", "os", "signal"]

modules = sys.modules


def _copies(*names: str) -> dict[str, ModuleType]:
    copies = {name: ModuleType(__import__(name).__name__) for name in names}
    namespaces = {id(vars(modules[name])): vars(copies[name]) for name in names}

    def copied(value: object) -> object:
        if type(value) is ModuleType:
            return copies.get(value.__name__, value)
        if type(value) is not FunctionType or id(value.__globals__) not in namespaces:
            return value
        namespace = namespaces[id(value.__globals__)]
        copy = FunctionType(value.__code__, namespace, None, value.__defaults__, value.__closure__)
        copy.__kwdefaults__ = value.__kwdefaults__
        return copy

    for name, module in copies.items():
        members = {key: copied(value) for key, value in vars(modules[name]).items()}
        vars(module).update({**vars(builtins), **members})
    return copies


TYPE_CHECKING = False
if TYPE_CHECKING:
    import marshal
    import os
    import signal
else:
    _path, _native = (__import__("os").path.__name__, __import__("os").name)
    _own = _copies("os", _path, "genericpath", "stat", "marshal", "_signal")
    # A patch that is older than the agent has mostly left the module of the C functions alone.
    _natives = vars(modules[_native])
    vars(_own["os"]).update({name: _natives[name] for name in _natives if callable(_natives[name])})
    marshal, os, signal = _own["marshal"], _own["os"], _own["_signal"]
