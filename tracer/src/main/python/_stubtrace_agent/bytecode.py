"""Tells what the instruction at an offset is, and which statement it came from."""

from __future__ import annotations

import sys
from opcode import opmap

from .outline import Definition

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import CodeType, FrameType, FunctionType

FELL_OFF_END, NO_STATEMENT = -1, -2

OPTIMIZED, GENERATOR, COROUTINE, ASYNC_GENERATOR = 0x1, 0x20, 0x80, 0x200
RETURNS = {opmap[name] for name in ("RETURN_VALUE", "RETURN_CONST") if name in opmap}

_VAR_POSITIONAL, _VAR_KEYWORD = 0x4, 0x8


def is_function(code: CodeType) -> bool:
    """False for the body of a module or a class."""
    return bool(code.co_flags & OPTIMIZED)


def parameter_names(code: CodeType) -> tuple[list[str], set[str]]:
    """The parameters in source order, and the starred ones among them."""
    named = code.co_argcount + code.co_kwonlyargcount
    starred = iter(code.co_varnames[named:])
    rest = [next(starred)] if code.co_flags & _VAR_POSITIONAL else []
    keywords = [next(starred)] if code.co_flags & _VAR_KEYWORD else []
    positional, keyword_only = slice(code.co_argcount), slice(code.co_argcount, named)
    names = [*code.co_varnames[positional], *rest, *code.co_varnames[keyword_only], *keywords]
    return names, {*rest, *keywords}


def parameters_of(function: FunctionType) -> list[tuple[str, str, bool]]:
    """The name and the kind of each parameter, and whether it has a default."""
    code = function.__code__
    names, starred = parameter_names(code)
    first_default = code.co_argcount - len(function.__defaults__ or ())
    parameters: list[tuple[str, str, bool]] = []
    for index, name in enumerate(names):
        if index < code.co_argcount:
            kind = "positional_only" if index < code.co_posonlyargcount else "positional_or_keyword"
            parameters.append((name, kind, index >= first_default))
        elif name not in starred:
            parameters.append((name, "keyword_only", name in (function.__kwdefaults__ or ())))
        elif index == code.co_argcount and code.co_flags & _VAR_POSITIONAL:
            parameters.append((name, "var_positional", False))
        else:
            parameters.append((name, "var_keyword", False))
    return parameters


def return_statement(code: CodeType, offset: int, definition: Definition) -> int:
    """Which return statement the instruction belongs to.

    Its own line does not settle that. The implicit `return None` borrows the line before it, and
    a return from within `with` or `finally` has the line of the clean-up that ran in between.
    """
    if definition.name == "<lambda>":
        return 0
    instructions, lines = code.co_code, _lines(code)
    is_none = _returns_literal_none(code, offset)
    for at in range(offset, -1, -2):
        if is_none and at < offset and instructions[at] in RETURNS:
            break
        for index, (first, last, may_be_none) in enumerate(definition.returns):
            if first <= lines[at // 2] <= last:
                return index if may_be_none or not is_none else FELL_OFF_END
    return FELL_OFF_END


def is_returning(frame: FrameType) -> bool:
    """False for a frame that yields, or that an exception leaves."""
    return frame.f_code.co_code[max(frame.f_lasti, 0)] in RETURNS


def returns_constant(code: CodeType, offset: int) -> bool:
    instructions = code.co_code
    is_loaded = instructions[offset] == opmap["RETURN_VALUE"]
    return not is_loaded or instructions[offset - 2] == opmap["LOAD_CONST"]


def _returns_literal_none(code: CodeType, offset: int) -> bool:
    if not returns_constant(code, offset):
        return False
    instructions = code.co_code
    if instructions[offset] == opmap["RETURN_VALUE"]:
        offset -= 2
    index = instructions[offset + 1]
    if offset and instructions[offset - 2] == opmap["EXTENDED_ARG"]:
        index += instructions[offset - 1] << 8
    return code.co_consts[index] is None


def _lines(code: CodeType) -> list[int]:
    """The line of each instruction, or 0."""
    lines: list[int] = []
    if sys.version_info >= (3, 10):
        for start, end, line in code.co_lines():
            lines += [line or 0] * ((end - start) // 2)
        return lines
    line = code.co_firstlineno
    for length, step in zip(code.co_lnotab[::2], code.co_lnotab[1::2]):
        lines += [line] * (length // 2)
        line += step - 256 if step > 127 else step
    return lines + [line] * (len(code.co_code) // 2 - len(lines))
