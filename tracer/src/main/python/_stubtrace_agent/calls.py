"""Joins the arguments of a call with what it yields and how it ends."""

from __future__ import annotations

from gc import get_referents

from . import bytecode
from .attributes import Attributes
from .classes import Classes
from .entries import Entry, OpenCall
from .functions import Function
from .introspection import UNBOUND, qualname_of, read_locals
from .log import Log, array, optional, quote
from .pacing import Pacer
from .shapes import Shapes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import FrameType
    from typing import Any

    from .entries import Ending

_IN_PROGRESS, _CLOSED = "null", '["closed"]'


class Calls:
    def __init__(
        self, log: Log, classes: Classes, shapes: Shapes, attributes: Attributes, pacer: Pacer
    ) -> None:
        self._log = log
        self._classes = classes
        self._shapes = shapes
        self._attributes = attributes
        self._pacer = pacer
        self._entries: list[Entry] = []

    def started(self, function: Function, frame: FrameType) -> OpenCall:
        values = read_locals(frame, function.parameters)
        met: list[Any] = []
        shapes = tuple([self._shapes.of_local(value, met) for value in values])
        call = self._open(function, frame, values, shapes)
        if function.definition.is_method:
            call.receiver_is_due = bool(met) and met[0] is values[0]
            if call.receiver_is_due:
                del met[0]
            if function.definition.name == "__init__":
                self._attributes.trust(values[0])
            elif function.definition.sets_attributes:
                call.receiver = self._attributes.look_at(values[0], met)
        self._settle(met)
        return call

    def yielded(self, function: Function, frame: FrameType, offset: int, value: object) -> None:
        function.exits[offset] = bytecode.NO_STATEMENT
        if function.suspends == bytecode.ASYNC_GENERATOR:
            # The interpreter wraps what an async generator yields; the rest comes from an await.
            if qualname_of(type(value)) != "async_generator_wrapped_value":
                return
            value = get_referents(value)[0]
        call = function.open_calls.get(id(frame)) or self._catch_up(function, frame)
        met: list[Any] = []
        before = (call.yielded, call.sent)
        self._note_sent(function, frame, call, met)
        call.sent_to = function.definition.receivers.get(frame.f_lineno)
        if function.definition.assigned.get(call.sent_to or "", 0) >= (frame.f_lineno or 0):
            call.sent_to = None
        shape = self._shapes.of(value, met)
        if shape not in call.yielded:
            call.yielded |= {shape}
            self._learn(function, ("yield", shape))
        if (call.yielded, call.sent) != before:
            self._count(call, (), _IN_PROGRESS)
        self._settle(met)

    def returned(
        self, function: Function, frame: FrameType, offset: int, value: object, is_planted: bool
    ) -> OpenCall:
        statement = function.exits.get(offset)
        if statement is None:
            statement = bytecode.return_statement(frame.f_code, offset, function.definition)
            function.exits[offset] = statement
        call = function.open_calls.get(id(frame)) or self._catch_up(function, frame)
        met: list[Any] = []
        self._note_sent(function, frame, call, met)
        shape = self._shapes.of_planted() if is_planted else self._shapes.of(value, met)
        outcome = f'["return",{statement},{shape}]'
        receiver = self._close(function, frame, call, outcome, met)
        if receiver is not UNBOUND:
            brings_news = function.news > call.news_before
            if call.receiver_is_due or call.receiver is not None or brings_news:
                self._attributes.look_at(receiver, met, call.receiver)
        self._settle(met)
        return call

    def raised(self, function: Function, frame: FrameType, offset: int, error: type) -> None:
        function.exits[offset] = bytecode.NO_STATEMENT
        call = function.open_calls.get(id(frame)) or self._catch_up(function, frame)
        is_closed = function.suspends and error is GeneratorExit
        outcome = _CLOSED if is_closed else f'["raise",{self._classes.of(error).record}]'
        receiver = self._close(function, frame, call, outcome, [])
        if receiver is not UNBOUND and function.definition.sets_attributes and not is_closed:
            self._attributes.distrust(receiver, function.definition.sets_attributes)
        self._settle([])

    def write_counts(self) -> None:
        """Each ending was written with its first call. This adds the calls that came after."""
        for entry in self._entries[:]:
            for ending, count in list(entry.counts.items()):
                if count > 1 and ending[1] != _IN_PROGRESS:
                    self._write(entry, ending, count - 1)

    def after_fork_in_child(self) -> None:
        for entry in self._entries:
            entry.counts = dict.fromkeys(entry.counts, 1)

    def _catch_up(self, function: Function, frame: FrameType) -> OpenCall:
        """Opens a call that is under way. A rebound parameter no longer shows its argument."""
        definition = function.definition
        rebound = {*definition.assigned, *definition.receivers.values()}
        values: list[Any] = [UNBOUND] * len(function.parameters)
        if not function.shares_locals:
            now = zip(definition.parameters, read_locals(frame, function.parameters))
            values = [UNBOUND if name in rebound else value for name, value in now]
        shapes = tuple([self._shapes.of_local(value, []) for value in values])
        return self._open(function, frame, values, shapes)

    def _open(
        self, function: Function, frame: FrameType, values: list[Any], shapes: tuple[int, ...]
    ) -> OpenCall:
        known, news = function.entries.get(shapes), function.news
        call = OpenCall(known or self._new_entry(function, shapes), values, news)
        function.open_calls[id(frame)] = call
        if not known:
            self._count(call, (), _IN_PROGRESS)
        return call

    def _new_entry(self, function: Function, shapes: tuple[int, ...]) -> Entry:
        names = function.definition.parameters
        arguments = array(f"[{quote(name)},{shape}]" for name, shape in zip(names, shapes))
        containers = [
            index
            for index, shape in enumerate(shapes)
            if shape in self._shapes.mutable and function.parameters[index] not in function.starred
        ]
        record = self._log.define("entry", f"{function.record},{arguments}")
        entry = function.entries[shapes] = Entry(record, shapes, containers)
        self._entries.append(entry)
        if not function.facts.issuperset(enumerate(shapes)):
            function.facts.update(enumerate(shapes))
            self._pacer.saw_new_argument(function)
        return entry

    def _note_sent(
        self, function: Function, frame: FrameType, call: OpenCall, met: list[Any]
    ) -> None:
        """No event carries a sent value, so it is read from the variable that received it."""
        if call.sent_to and not function.shares_locals:
            [value] = read_locals(frame, [call.sent_to])
            if value is not UNBOUND:
                shape = self._shapes.of(value, met)
                call.sent |= {shape}
                self._learn(function, ("sent", shape))

    def _close(
        self, function: Function, frame: FrameType, call: OpenCall, outcome: str, met: list[Any]
    ) -> object:
        """Returns the receiver, or UNBOUND."""
        function.open_calls.pop(id(frame), None)
        entry, definition = call.entry, function.definition
        on_exit: tuple[int | None, ...] = ()
        values: list[Any] = []
        if (entry.containers or definition.is_method) and not function.shares_locals:
            values = read_locals(frame, function.parameters)
            if entry.containers:
                on_exit = self._changes(call, values, met)
        if self._count(call, on_exit, outcome):
            self._learn(function, outcome)
            self._learn(function, on_exit)
        has_receiver = definition.is_method and values and id(values[0]) == call.ids[0]
        return values[0] if has_receiver else UNBOUND

    def _changes(self, call: OpenCall, values: list[Any], met: list[Any]) -> tuple[int | None, ...]:
        shapes: list[int | None] = [None] * len(values)
        for index in call.entry.containers:
            if id(values[index]) == call.ids[index]:
                shape = self._shapes.of(values[index], met)
                if shape != call.entry.shapes[index]:
                    shapes[index] = shape
        return tuple(shapes) if shapes.count(None) < len(shapes) else ()

    def _count(self, call: OpenCall, on_exit: tuple[int | None, ...], outcome: str) -> bool:
        """Returns whether this ending is new for these arguments."""
        counts, ending = call.entry.counts, (on_exit, outcome, call.yielded, call.sent)
        count = counts[ending] = counts.get(ending, 0) + 1
        if count == 1:
            self._write(call.entry, ending, 1)
        return count == 1

    def _write(self, entry: Entry, ending: Ending, count: int) -> None:
        on_exit, outcome, yielded, sent = ending
        values = f"{array(sorted(yielded))},{array(sorted(sent))}"
        fields = f"{entry.record},{array(map(optional, on_exit))},{outcome},{values},{count}"
        self._log.observe("call", fields)

    def _learn(self, function: Function, fact: object) -> None:
        if fact not in function.facts:
            function.facts.add(fact)
            self._pacer.saw_news(function)

    def _settle(self, met: list[Any]) -> None:
        if met:
            self._attributes.look_at_all(met)
        if self._log.waiting:
            self._log.flush()
