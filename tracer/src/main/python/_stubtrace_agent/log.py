"""Appends records to this process's trace file, in the format of docs/trace-format.md."""

from __future__ import annotations

from _json import encode_basestring_ascii as quote
from _thread import RLock, get_ident
from _thread import _count as started_threads  # pyright: ignore[reportPrivateUsage]
from errno import EMFILE, ENFILE
from itertools import count

from .exits import is_abrupt_exit_ahead
from .faults import TracingEnded, is_programs
from .system import os

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable

__all__ = ["Log", "array", "flag", "optional", "quote"]

_HEADER = '{"format":"stubtrace","version":2}\n'
_APPEND = os.O_WRONLY | os.O_APPEND | getattr(os, "O_BINARY", 0)
_CREATE = _APPEND | os.O_CREAT | os.O_EXCL


def array(values: Iterable[object]) -> str:
    return f"[{','.join(map(str, values))}]"


def flag(value: bool) -> str:
    return "true" if value else "false"


def optional(value: object) -> str:
    return "null" if value is None else str(value)


class Log:
    """Writes through at once, so a process that is killed or calls os._exit loses nothing.

    A write lets other threads run, which can change how a race ends. So while a program has
    threads, they leave their records to the alarm; the main one too, if it expects a clean exit.

    The file is open only during a write: programs close descriptors that they do not know, and
    the number would soon belong to a file of theirs.
    """

    def __init__(self, folder: str) -> None:
        self._folder = folder
        self._path: str | None = None
        self._lock = RLock()
        self._next_id = count()
        self._ids: dict[tuple[str, str], int] = {}
        self._definitions: list[str] = []
        self._definitions_written = 0
        self.waiting: list[str] = []
        self._main_thread = get_ident()
        self.threads_of_agent = 0
        # Returns whether something will call `write_leftovers` soon.
        self.on_leftovers: Callable[[], bool] | None = None

    def define(self, kind: str, fields: str) -> int:
        """Returns the id under which later records can refer to this one."""
        known = self._ids.get((kind, fields))
        if known is None:
            known = next(self._next_id)
            self._definitions.append(f'["{kind}",{known},{fields}]\n')
            self._ids[kind, fields] = known
        return known

    def observe(self, kind: str, fields: str) -> None:
        self.waiting.append(f'["{kind}",{fields}]\n')

    def flush(self) -> None:
        if not (self._should_wait() and self.on_leftovers and self.on_leftovers()):
            self._flush_now()

    def write_leftovers(self) -> None:
        try:
            self._flush_now()
        except TracingEnded:
            self.on_leftovers = None  # The next thread meets the fault itself, and reports it.

    def _should_wait(self) -> bool:
        if get_ident() != self._main_thread:
            return True
        return started_threads() > self.threads_of_agent and not is_abrupt_exit_ahead()

    def _flush_now(self) -> None:
        with self._lock:
            observations = self.waiting[:]
            if not observations:
                return
            try:
                self._write(observations)
            except OSError as error:
                if is_programs(error):
                    raise
                if error.errno in (EMFILE, ENFILE):
                    return
                raise TracingEnded(
                    f"cannot write traces to {self._folder}: {error.strerror}; "
                    "the program runs on untraced. Choose another folder with --traces"
                ) from None
            del self.waiting[:len(observations)]

    def after_fork_in_child(self) -> None:
        self._lock = RLock()
        self._path = None
        self._main_thread = get_ident()
        self.waiting.clear()

    def _write(self, observations: list[str]) -> None:
        defined = len(self._definitions)
        news = self._definitions[self._definitions_written:defined] + observations
        if not self._append(news):
            path = self._new_path()
            _write_file(path, _CREATE, [_HEADER, *self._definitions[:defined], *observations])
            self._path = path
        self._definitions_written = defined

    def _append(self, lines: list[str]) -> bool:
        """Returns False if there is no file: not yet, or `stubtrace merge` has taken it away."""
        if self._path is None:
            return False
        try:
            _write_file(self._path, _APPEND, lines)
        except FileNotFoundError:
            return False
        return os.access(self._path, os.F_OK)

    def _new_path(self) -> str:
        ignore = f"{self._folder}{os.sep}.gitignore"
        if not os.access(self._folder, os.F_OK):
            os.makedirs(self._folder, exist_ok=True)
            _write_file(ignore, os.O_WRONLY | os.O_CREAT, ["*\n"])
        return f"{self._folder}{os.sep}{os.getpid()}-{os.urandom(6).hex()}.jsonl"


def _write_file(path: str, flags: int, lines: list[str]) -> None:
    data = "".join(lines).encode("ascii")
    descriptor = os.open(path, flags, 0o666)
    try:
        while data:
            data = data[os.write(descriptor, data):]
    finally:
        os.close(descriptor)
