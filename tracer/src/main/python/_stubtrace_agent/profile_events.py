"""Works out what a profile event means.

A generator is "called" each time that it resumes, and a frame "returns" None when it yields None,
when it is closed and when an exception leaves it. The instruction at hand tells most apart.
"""

from __future__ import annotations

import sys
from opcode import opmap

from . import bytecode
from .functions import Function
from .lookout import Lookout

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import FrameType

_YIELD_VALUE, _RAISE = opmap["YIELD_VALUE"], opmap["RAISE_VARARGS"]
_YIELD_FROM = bytes([opmap["YIELD_FROM"]]) if "YIELD_FROM" in opmap else None


class ProfileEvents:
    def __init__(self, lookout: Lookout) -> None:
        self._lookout = lookout

    def entered(self, function: Function, frame: FrameType) -> None:
        if not function.suspends or _is_starting(frame):
            return self._lookout.started(function, frame)
        call = function.open_calls.get(id(frame))
        if call and call.may_have_yielded_none:
            call.may_have_yielded_none = False
            self._lookout.yielded(function, frame, frame.f_lasti, None)

    def left(self, function: Function, frame: FrameType, value: object) -> None:
        offset = frame.f_lasti
        instructions = frame.f_code.co_code
        operation = instructions[max(offset, 0)]
        if operation in bytecode.RETURNS:
            self._lookout.returned(function, frame, offset, value)
        elif operation == _YIELD_VALUE or instructions[offset + 2:offset + 3] == _YIELD_FROM:
            self._suspended(function, frame, value)
        else:
            error = GeneratorExit if function.suspends and operation != _RAISE else BaseException
            self._lookout.raised(function, frame, offset, error)

    def _suspended(self, function: Function, frame: FrameType, value: object) -> None:
        if function.suspends == bytecode.COROUTINE:
            function.exits[frame.f_lasti] = bytecode.NO_STATEMENT
        elif value is not None or frame.f_lasti not in function.exits:
            self._lookout.yielded(function, frame, frame.f_lasti, value)
        elif id(frame) in function.open_calls:
            # Only a generator that resumes again was not being closed.
            function.open_calls[id(frame)].may_have_yielded_none = True


def _is_starting(frame: FrameType) -> bool:
    offset = frame.f_lasti
    if sys.version_info >= (3, 11):
        return frame.f_code.co_code[offset:offset + 2] == bytes([opmap["RESUME"], 0])
    return offset < 0
