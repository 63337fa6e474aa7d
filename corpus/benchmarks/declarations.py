"""Cuts a module down to what a stub can hold. What stays keeps its line and its comment."""

import ast
import re

DECLARING_CALLS = {
    *("TypeVar", "ParamSpec", "TypeVarTuple", "TypeAliasType", "NewType", "Sentinel"),
    *("NamedTuple", "namedtuple", "TypedDict", "Enum"),
}
STATIC_TEST = re.compile(r"\b(sys|os)\.|TYPE_CHECKING")
Function = ast.FunctionDef | ast.AsyncFunctionDef


def as_stub(source: str) -> str:
    lines = source.splitlines()
    _cut(ast.parse(source).body, lines, in_class=False)
    return "\n".join(lines) + "\n"


def _cut(body: list[ast.stmt], lines: list[str], in_class: bool) -> None:
    overloaded = {one.name for one in body if isinstance(one, Function) and _is_overload(one)}
    for node in body:
        if isinstance(node, ast.ClassDef):
            _cut(node.body, lines, in_class=True)
        elif isinstance(node, ast.If) and STATIC_TEST.search(ast.unparse(node.test)):
            _cut(node.body + node.orelse, lines, in_class)
        elif isinstance(node, Function) and (_is_overload(node) or node.name not in overloaded):
            _replace(node.body[0], node.body[-1], "...", lines)
        elif isinstance(node, Function):
            _replace(node, node, "pass", lines)
        elif not _is_declaration(node, in_class):
            _replace(node, node, _stand_in(node), lines)


def _is_overload(function: Function) -> bool:
    return any(_last_name(decorator) == "overload" for decorator in function.decorator_list)


def _is_declaration(node: ast.stmt, in_class: bool) -> bool:
    if isinstance(node, ast.AnnAssign):
        is_alias = _last_name(node.annotation) in ("TypeAlias", "TA")
        is_plain = node.value is None or isinstance(node.value, ast.Constant)
        return isinstance(node.target, ast.Name) and (in_class or is_alias or is_plain)
    if isinstance(node, ast.Assign):
        is_named = all(isinstance(target, ast.Name) for target in node.targets)
        return is_named and (in_class or _may_declare(node.value))
    if isinstance(node, ast.Expr):
        return isinstance(node.value, ast.Constant)
    return isinstance(node, ast.Import | ast.ImportFrom | ast.TypeAlias | ast.Pass)


def _may_declare(value: ast.expr) -> bool:
    if isinstance(value, ast.Call):
        return _last_name(value.func) in DECLARING_CALLS
    return not any(isinstance(part, ast.Call | ast.Compare) for part in ast.walk(value))


def _stand_in(node: ast.stmt) -> str:
    """Other declarations may mention a variable whose value has to go."""
    if isinstance(node, ast.AnnAssign) and isinstance(node.target, ast.Name):
        return f"{node.target.id}: {ast.unparse(node.annotation)}  # E?"
    is_variable = isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name)
    return f"{ast.unparse(node).partition(' ')[0]} = ..." if is_variable else "pass"


def _last_name(node: ast.expr) -> str:
    return ast.unparse(node).rpartition(".")[2]


def _replace(first: ast.stmt, last: ast.stmt, text: str, lines: list[str]) -> None:
    """Comments go with the statements, unless these share a line with their header."""
    start = min(node.lineno for node in [first, *getattr(first, "decorator_list", ())]) - 1
    end = last.end_lineno or last.lineno
    before = lines[start].encode()[:first.col_offset].decode()
    after = lines[end - 1].encode()[last.end_col_offset:].decode() if before.strip() else ""
    lines[start:end] = [before + text + after, *[""] * (end - start - 1)]
