"""Glances at each reported event, and hands on those that deserve a full look.

A glance digests the arguments or the result, at a tenth of the cost of taking their shapes.
"""

from __future__ import annotations

from .calls import Calls
from .digests import DETAILS, STAND_INS, digest
from .functions import Function
from .introspection import class_of, read_locals
from .pacing import Pacer
from .planted import Planted
from .scope import Scope

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import FrameType

# So many of a function's first calls get a full look in any case.
_FIRST_LOOKS = 24
# Of the calls with one digest, these get a full look.
_ROUNDS = frozenset(4**power for power in range(24))
# A call that raises says little of its arguments, so a digest gets more looks until one returns.
_TRIES = 8
_MOST_DIGESTS = 4096
# In calls. One call may yield many times, and should not use up all the patience.
_COST_OF_A_YIELD = 0.125


class Lookout:
    def __init__(self, calls: Calls, pacer: Pacer, scope: Scope, planted: Planted) -> None:
        self._scope = scope
        self._calls = calls
        self._planted = planted
        self._pacer = pacer
        self._first_looks = float("inf") if pacer.exhaustive else _FIRST_LOOKS

    def started(self, function: Function, frame: FrameType) -> None:
        values = read_locals(frame, function.parameters)
        key: object = tuple([
            (kind, DETAILS[kind](value))
            if (kind := id(class_of(value))) in DETAILS
            else STAND_INS.get(kind, kind)
            for value in values
        ])
        if self._planted.marks and not self._planted.marks.keys().isdisjoint(map(id, values)):
            # A planted value must not make a real one of its class look familiar.
            key = (key, *map(self._planted.holds, values))
        count = function.digests[key] = function.digests.get(key, 0) + 1
        function.starts += 1
        is_unproven = count <= _TRIES and key not in function.accepted
        if is_unproven or count in _ROUNDS or function.starts <= self._first_looks:
            if len(function.digests) > _MOST_DIGESTS:
                function.digests.clear()
                function.accepted.clear()
            caller = frame.f_back or frame
            if self._scope.known_file(caller.f_code.co_filename).drives:
                function.is_gateway = True
                self._planted.note_passed(values)
            self._calls.started(function, frame).digest = key
        elif function.open_calls:
            function.open_calls.pop(id(frame), None)  # An abandoned generator had this id.
        function.credit -= 1
        if function.credit <= 0:
            self._put_to_sleep(function)

    def yielded(self, function: Function, frame: FrameType, offset: int, value: object) -> None:
        is_planted = self._planted.holds(value)
        if self._deserves_look(function, frame, (offset, digest(value), is_planted)):
            self._calls.yielded(function, frame, offset, value)
        function.credit -= _COST_OF_A_YIELD
        if function.credit <= 0:
            self._put_to_sleep(function)

    def returned(self, function: Function, frame: FrameType, offset: int, value: object) -> None:
        is_planted = self._planted.is_in_use and self._planted.is_result_of(frame, offset, value)
        result = (offset, digest(value), is_planted)
        is_familiar = result in function.results and not function.open_calls
        if not is_familiar and self._deserves_look(function, frame, result):
            call = self._calls.returned(function, frame, offset, value, is_planted)
            function.accepted.add(call.digest)

    def raised(self, function: Function, frame: FrameType, offset: int, error: type) -> None:
        if self._deserves_look(function, frame, (offset, id(error))):
            self._calls.raised(function, frame, offset, error)

    def _deserves_look(self, function: Function, frame: FrameType, result: object) -> bool:
        if result in function.results:
            return id(frame) in function.open_calls
        if len(function.results) > _MOST_DIGESTS:
            function.results.clear()
        function.results.add(result)
        return True

    def _put_to_sleep(self, function: Function) -> None:
        if self._pacer.put_to_sleep(function):
            function.skipped = 0
            if function.suspends:
                # A generator can vanish without an event, and an unobserved one take its id.
                function.open_calls.clear()
