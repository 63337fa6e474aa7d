"""Starts the agent in any CPython that has this folder on PYTHONPATH, then steps aside.

Every interpreter that the program starts reads this file, so it keeps to Python 2's syntax.
"""

import os
import sys

_boot = os.path.dirname(os.path.abspath(__file__))
sys.path[:] = [_entry for _entry in sys.path if os.path.abspath(_entry) != _boot]

if sys.version_info >= (3, 8) and sys.implementation.name == "cpython":
    _home = os.path.dirname(os.path.dirname(_boot))
    sys.path.append(_home)
    # The setting is about the program's files; without bytecode each process would compile ours.
    _dont_write_bytecode, sys.dont_write_bytecode = sys.dont_write_bytecode, False
    _has_future = "__future__" in sys.modules
    try:
        import _stubtrace_agent
    finally:
        if not _has_future:
            sys.modules.pop("__future__", None)
        sys.path.pop()
        sys.dont_write_bytecode = _dont_write_bytecode
    _stubtrace_agent.start_from_environment()

# Python 2 clears the globals of a module that nothing refers to.
_this_module = sys.modules.pop("sitecustomize")
# This finds the module that ours hid. If there is none, `site` expects the ImportError.
__import__("sitecustomize")
