"""Matches code objects with the definitions in their source files."""

from __future__ import annotations

import sys
from _io import FileIO
from binascii import crc32

from .faults import is_programs
from .outline import Definition, outline
from .scope import SourceFile
from .silence import FILENAME, without_warnings
from .system import marshal, os

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import CodeType

_CACHE_SUFFIX = f".{sys.implementation.cache_tag}.stubtrace-1"
_WORTH_CACHING = 4096


class Definitions:
    """Outlines a file when the first of its functions is wanted."""

    def __init__(self) -> None:
        self._stamps: dict[str, tuple[int, int] | None] = {}
        self._outlines: dict[str, dict[tuple[int, str], list[Definition]]] = {}

    def note_loading(self, file: SourceFile) -> None:
        """Remembers which version of the file is running, in case it is edited later."""
        stamp = _stamp(file.location)
        if self._stamps.get(file.location) != stamp:
            self._outlines.pop(file.location, None)
        self._stamps[file.location] = stamp

    def of(self, code: CodeType, file: SourceFile) -> Definition | None:
        if file.location not in self._outlines:
            by_start: dict[tuple[int, str], list[Definition]] = {}
            for found in self._outline(file.location):
                by_start.setdefault((found.first_line, found.name), []).append(found)
            self._outlines[file.location] = by_start
        candidates = self._outlines[file.location].get((code.co_firstlineno, code.co_name), [])
        if len(candidates) > 1:
            candidates = _same_lambdas(code, candidates)
        agree = len({(found.qualname, found.fingerprint) for found in candidates}) == 1
        return candidates[0] if agree else None

    def _outline(self, location: str) -> list[Definition]:
        stamp = _stamp(location)
        if self._stamps.get(location, stamp) != stamp:
            return []
        try:
            with FileIO(location) as stream:
                return _cached_outline(location, stream.readall())
        except (OSError, SyntaxError, ValueError) as error:
            if is_programs(error):
                raise
            return []  # Templates and the like compile to code that names a file of another kind.


def _same_lambdas(code: CodeType, candidates: list[Definition]) -> list[Definition]:
    if sys.version_info >= (3, 11):
        starts = [(line, start) for line, _, start, end in code.co_positions() if line and end]
        inside = [found for found in candidates if all(found.body_start <= at for at in starts)]
        if starts and inside:
            return [max(inside, key=lambda found: found.body_start)]
    local_names = {*code.co_varnames}
    names = {*code.co_names, *code.co_freevars}
    return [
        found
        for found in candidates
        if local_names == {*found.parameters} and names - local_names == found.names - local_names
    ]


def _stamp(location: str) -> tuple[int, int] | None:
    try:
        status = os.stat(location)
    except OSError as error:
        if is_programs(error):
            raise
        return None
    return status.st_mtime_ns, status.st_size


def _cached_outline(location: str, source: bytes) -> list[Definition]:
    """Keeps a large file's outline beside its bytecode, for the processes that follow."""
    folder, _, name = location.rpartition(os.sep)
    cache = os.sep.join([folder, "__pycache__", name + _CACHE_SUFFIX])
    version = (len(source), crc32(source))
    cached = _load(cache, version) if len(source) >= _WORTH_CACHING else None
    if cached is not None:
        return cached
    definitions = without_warnings(lambda: outline(source, FILENAME))
    if len(source) >= _WORTH_CACHING and not sys.dont_write_bytecode:
        _save(cache, marshal.dumps((version, [vars(found) for found in definitions])))
    return definitions


def _load(cache: str, version: tuple[int, int]) -> list[Definition] | None:
    try:
        with FileIO(cache) as stream:
            cached_version, records = marshal.loads(stream.readall())
    except (OSError, EOFError, ValueError, TypeError) as error:
        if is_programs(error):
            raise
        return None
    if cached_version != version:
        return None
    definitions = [Definition() for _ in records]
    for definition, fields in zip(definitions, records):
        vars(definition).update(fields)
    return definitions


def _save(cache: str, data: bytes) -> None:
    try:
        with FileIO(f"{cache}.{os.getpid()}", "w") as stream:
            stream.write(data)
        os.replace(f"{cache}.{os.getpid()}", cache)
    except OSError as error:
        if is_programs(error):
            raise
