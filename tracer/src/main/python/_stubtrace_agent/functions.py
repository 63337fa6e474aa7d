"""The functions under observation, found by their code objects."""

from __future__ import annotations

from _weakref import ref
from itertools import chain

from . import bytecode
from .definitions import Definitions
from .identity import Evictions
from .introspection import mro_of, qualname_of, text
from .log import Log, quote
from .outline import Definition
from .pacing import Pace
from .scope import SourceFile

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from types import CodeType, FrameType

    from .entries import Entry, OpenCall

_SUSPENDS = bytecode.GENERATOR | bytecode.COROUTINE | bytecode.ASYNC_GENERATOR
# How many unobserved exits it is worth to see the end of an observed call further out.
_EXITS_TO_WAIT = 5000
_NAMESPACE_BUILTINS = frozenset(["locals", "vars", "exec", "eval"])


class Function(Pace):
    """A function, and what has been seen of it."""

    def __init__(self, record: int, code: CodeType, definition: Definition) -> None:
        super().__init__()
        self.record = record
        self.code = ref(code)
        self.definition = definition
        self.parameters, self.starred = bytecode.parameter_names(code)
        self.suspends = code.co_flags & _SUSPENDS
        # Before 3.13, reading a frame's locals rewrites the dict that locals() has handed out.
        self.shares_locals = not _NAMESPACE_BUILTINS.isdisjoint(code.co_names)
        self.entries: dict[tuple[int, ...], Entry] = {}
        # Digests: of arguments, with counts; of those that led to a return; and of results.
        self.digests: dict[object, int] = {}
        self.accepted: set[object] = set()
        self.results: set[object] = set()
        # The calls that are getting a full look, by the id of their frames.
        self.open_calls: dict[int, OpenCall] = {}
        # The offsets at which calls have ended or yielded; for a return, its statement.
        self.exits: dict[int, int] = {}
        self.facts: set[object] = set()
        self.callers: set[int] = set()
        self.starts = self.reported = self.skipped = 0

    def wants_exit(self, frame: FrameType, offset: int) -> bool:
        """Even asleep, it wants the end of an observed call, and an end at a new place."""
        return not self.asleep or offset not in self.exits or id(frame) in self.open_calls

    def skip_exit(self) -> bool:
        """Returns whether its familiar exits can go unreported until it wakes."""
        self.skipped += 1
        if self.skipped > _EXITS_TO_WAIT:
            self.open_calls.clear()
        return not self.open_calls


class Functions:
    def __init__(self, log: Log, definitions: Definitions) -> None:
        self.by_code: dict[int, Function] = {}
        self._on_found: Callable[[Function], None] | None = None
        self._evictions = Evictions(self.by_code)
        self._log = log
        self._setters: dict[tuple[str, str], set[int]] = {}
        self._definitions = definitions

    def of(self, code: CodeType, file: SourceFile) -> Function | None:
        """Starts to observe a function, unless its source cannot be found."""
        function = self.by_code.get(id(code))
        if function or file.path is None or not (file.traced or file.drives):
            return function
        if code.co_name.startswith("<") and code.co_name != "<lambda>":
            return None
        definition = self._definitions.of(code, file)
        if not definition or len(definition.parameters) != len(bytecode.parameter_names(code)[0]):
            return None
        fields = map(quote, (file.path, definition.qualname, definition.fingerprint))
        found = Function(self._log.define("function", ",".join(fields)), code, definition)
        function = self.by_code.setdefault(id(code), found)
        self._evictions.register(code)
        if self._on_found:
            self._on_found(function)
        return function

    def connect(self, on_found: Callable[[Function], None] | None) -> None:
        """The hook hears of each function, also of those in modules that were loaded before."""
        self._on_found = on_found
        if on_found:
            for function in list(self.by_code.values()):
                on_found(function)

    def note_first_call(self, function: Function) -> None:
        owner = function.definition.qualname.rpartition(".")[0]
        for name in function.definition.sets_attributes:
            self._setters.setdefault((owner, _mangled(name, owner)), set()).add(function.record)

    def setters(self, cls: type, name: str) -> list[int]:
        """The methods of a class and its bases that have run, and that assign to an attribute."""
        owners = (text(qualname_of(base)) for base in mro_of(cls))
        methods = (self._setters.get((owner, name), ()) for owner in owners)
        return sorted({*chain.from_iterable(methods)})


def _mangled(name: str, owner: str) -> str:
    is_private = name.startswith("__") and not name.endswith("__")
    return f"_{owner.rpartition('.')[2].lstrip('_')}{name}" if is_private else name
