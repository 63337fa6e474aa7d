"""The canonical text of a syntax tree, which Java's Fingerprint class writes in the same way.

A node is its kind, its details and its children in parentheses. Positions, annotations,
docstrings and whatever differs between Python versions are left out.
"""

from __future__ import annotations

from _codecs import utf_16_be_encode
from _struct import pack
from binascii import crc32

TYPE_CHECKING = False
if TYPE_CHECKING:
    import ast
    from collections.abc import Callable
    from typing import Any
else:
    import _ast as ast

# Parts that add no text: they mark the body of a function, lambda or class.
BODY_START, BODY_END = object(), object()

_IGNORED_FIELDS = {
    *("ctx", "type_comment", "type_params", "kind", "level", "conversion", "is_async"),
    *("kwd_attrs", "rest"),
}
_NAME_FIELDS = ("id", "attr", "arg", "name", "asname", "module")


def digest(text: str) -> str:
    # By its name, the codec would be imported on first use.
    return format(crc32(utf_16_be_encode(text, "surrogatepass")[0]), "08x")


def parameters(arguments: ast.arguments) -> list[tuple[str, str, ast.expr | None]]:
    """The kind, name and default of each parameter, in source order."""
    positional = [("/", p.arg) for p in arguments.posonlyargs]
    positional += [("", p.arg) for p in arguments.args]
    defaults = [None] * (len(positional) - len(arguments.defaults)) + arguments.defaults
    found = [(kind, name, default) for (kind, name), default in zip(positional, defaults)]
    if arguments.vararg:
        found.append(("*", arguments.vararg.arg, None))
    found += [("=", p.arg, value) for p, value in zip(arguments.kwonlyargs, arguments.kw_defaults)]
    if arguments.kwarg:
        found.append(("**", arguments.kwarg.arg, None))
    return found


def _plain(node: Any) -> list[Any]:
    head = node.__class__.__name__.lower()
    children: list[Any] = []
    for field in node._fields:
        value = getattr(node, field)
        if not value or field in _IGNORED_FIELDS:
            continue
        if field in _NAME_FIELDS and value.__class__ is str:
            head += " " + value
        elif field == "op":
            head += " " + value.__class__.__name__.lower()
        elif value.__class__ is not list:
            children.append(value)
        else:
            children += [field, *value] if field in ("orelse", "finalbody") else value
    return [head + "(", *children, ")"]


def _signature(arguments: ast.arguments) -> list[Any]:
    return [
        part
        for kind, name, default in parameters(arguments)
        for part in (f"parameter {kind}{name}(", default or "", ")")
    ]


def _function(node: ast.FunctionDef) -> list[Any]:
    header = [f"{type(node).__name__.lower()} {node.name}(", *node.decorator_list]
    return [*header, *_signature(node.args), BODY_START, *node.body, ")", BODY_END]


def _lambda(node: ast.Lambda) -> list[Any]:
    return ["lambda(", *_signature(node.args), BODY_START, node.body, ")", BODY_END]


def _class(node: ast.ClassDef) -> list[Any]:
    header = [f"classdef {node.name}(", *node.decorator_list, *node.bases, *node.keywords]
    return [*header, BODY_START, *node.body, ")", BODY_END]


def _literal(value: object) -> str:
    if isinstance(value, str):
        return "'" + value
    if isinstance(value, bytes):
        return "b" + value.decode("latin-1")
    if isinstance(value, float):
        return "f" + pack(">d", value).hex()
    if isinstance(value, complex):
        return "j" + pack(">d", value.imag).hex()
    return format(value, "x") if type(value) is int else str(value).lower()


def _expression_statement(node: ast.Expr) -> list[Any]:
    is_docstring = isinstance(node.value, ast.Constant) and isinstance(node.value.value, str)
    return [] if is_docstring else ["expr(", node.value, ")"]


def _joined_string(node: ast.JoinedStr) -> list[Any]:
    # Versions split the literal text differently, so it runs together.
    pieces = (piece.value if isinstance(piece, ast.Constant) else piece for piece in node.values)
    return [f"{type(node).__name__.lower()}(", *pieces, ")"]


def _dict(node: ast.Dict) -> list[Any]:
    entries = (("dictentry(", key or "", value, ")") for key, value in zip(node.keys, node.values))
    return ["dict(", *(part for entry in entries for part in entry), ")"]


def _compare(node: ast.Compare) -> list[Any]:
    operators = " ".join(type(operator).__name__.lower() for operator in node.ops)
    return [f"compare {operators}(", node.left, *node.comparators, ")"]


def _slice(node: ast.Slice) -> list[Any]:
    return ["slice(", node.lower or "", ":", node.upper or "", ":", node.step or "", ")"]


def _handler(node: ast.ExceptHandler) -> list[Any]:
    target = f"name {node.name}()" if node.name else ""
    return ["excepthandler(", node.type or "", target, *node.body, ")"]


# By the name of its class: the text and the child nodes that stand for a node, in order.
PARTS: dict[str, Callable[[Any], list[Any]]] = {
    **dict.fromkeys(vars(ast), _plain),
    "FunctionDef": _function,
    "AsyncFunctionDef": _function,
    "Lambda": _lambda,
    "ClassDef": _class,
    "Expr": _expression_statement,
    "JoinedStr": _joined_string,
    "TemplateStr": _joined_string,
    "Interpolation": lambda node: ["formattedvalue(", node.value, node.format_spec or "", ")"],
    "Dict": _dict,
    "Compare": _compare,
    "ExceptHandler": _handler,
    "Name": lambda node: [f"name {node.id}()"],
    "Attribute": lambda node: [f"attribute {node.attr}(", node.value, ")"],
    "Call": lambda node: ["call(", node.func, *node.args, *node.keywords, ")"],
    "Constant": lambda node: [f"constant {_literal(node.value)}()"],
    "MatchSingleton": lambda node: [f"matchsingleton {_literal(node.value)}()"],
    "Pass": lambda node: [],
    "AnnAssign": lambda node: ["assign(", node.target, node.value, ")"] if node.value else [],
    "Global": lambda node: [f"global {' '.join(node.names)}()"],
    "Nonlocal": lambda node: [f"nonlocal {' '.join(node.names)}()"],
    "Slice": _slice,
    # Python 3.8 wraps subscripts in these two.
    "Index": lambda node: [node.value],
    "ExtSlice": lambda node: ["tuple(", *node.dims, ")"],
}
