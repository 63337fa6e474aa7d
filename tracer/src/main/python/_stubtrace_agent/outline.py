"""Finds the functions in a source file, with what the agent must know of each."""

from __future__ import annotations

from . import fingerprint

TYPE_CHECKING = False
if TYPE_CHECKING:
    import ast
    from typing import Any
else:
    import _ast as ast


class Definition:
    """A function or lambda. Its fields are plain values, so that `marshal` can cache them."""

    def __init__(self) -> None:
        self.name = ""
        self.qualname = ""
        self.fingerprint = ""
        self.first_line = 0
        self.parameters: list[str] = []
        self.is_method = False
        # For each return statement: its first and last line, and whether it may be a literal None.
        self.returns: list[tuple[int, int, bool]] = []
        # The last line that assigns to each local name, other than from a yield.
        self.assigned: dict[str, int] = {}
        # The name that a yield's value is assigned to, by line.
        self.receivers: dict[int, str] = {}
        self.sets_attributes: set[str] = set()
        # Where a lambda's body starts, and the names in it, to tell apart two on one line.
        self.body_start: tuple[int, int] = (0, 0)
        self.names: set[str] = set()


class _Scope:
    def __init__(self, prefix: str, definition: Definition | None = None, start: int = 0) -> None:
        self.prefix = prefix
        self.definition = definition
        self.start = start


def outline(source: bytes, filename: str) -> list[Definition]:
    tree: Any = compile(source, filename, "exec", ast.PyCF_ONLY_AST, dont_inherit=True)
    return _Walk().through(tree.body)


class _Walk:
    """Keeps its own stack, since the program's may be nearly full."""

    def __init__(self) -> None:
        self._text: list[str] = []
        self._found: list[Definition] = []
        self._scopes = [_Scope("")]
        self._headers: list[_Scope] = []

    def through(self, body: list[ast.stmt]) -> list[Definition]:
        pending: list[Any] = body[::-1]
        text, parts_of = self._text, fingerprint.PARTS
        while pending:
            part = pending.pop()
            kind = part.__class__
            if kind is str:
                text.append(part)
            elif kind is not object:
                if kind in _NOTEWORTHY:
                    self._note(part)
                pending += parts_of[kind.__name__](part)[::-1]
            elif part is fingerprint.BODY_START:
                self._scopes.append(self._headers.pop())
            else:
                self._close(self._scopes.pop())
        return self._found

    def _note(self, node: ast.AST) -> None:
        scope = self._scopes[-1]
        if isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda)):
            self._open(node, scope)
        elif isinstance(node, ast.ClassDef):
            self._headers.append(_Scope(f"{scope.prefix}{node.name}."))
        elif scope.definition:
            _note_in_body(node, scope.definition)

    def _open(
        self, node: ast.FunctionDef | ast.AsyncFunctionDef | ast.Lambda, outer: _Scope
    ) -> None:
        definition = Definition()
        if isinstance(node, ast.Lambda):
            definition.name = "<lambda>"
            definition.first_line = node.lineno
            definition.body_start = (node.body.lineno, node.body.col_offset)
        else:
            definition.name = node.name
            definition.first_line = (node.decorator_list or [node])[0].lineno
        definition.qualname = outer.prefix + definition.name
        definition.parameters = [name for _, name, _ in fingerprint.parameters(node.args)]
        definition.is_method = bool(outer.prefix and not outer.definition and definition.parameters)
        prefix = f"{definition.qualname}.<locals>."
        self._headers.append(_Scope(prefix, definition, len(self._text)))

    def _close(self, scope: _Scope) -> None:
        if scope.definition:
            scope.definition.fingerprint = fingerprint.digest("".join(self._text[scope.start:]))
            self._found.append(scope.definition)


_NOTEWORTHY = {
    *(ast.Name, ast.Attribute, ast.Assign, ast.AnnAssign, ast.Return),
    *(ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda, ast.ClassDef),
}


def _note_in_body(node: ast.AST, definition: Definition) -> None:
    if isinstance(node, ast.Name):
        if definition.name == "<lambda>":
            definition.names.add(node.id)
        if not isinstance(node.ctx, ast.Load) and definition.receivers.get(node.lineno) != node.id:
            definition.assigned[node.id] = node.lineno
    elif isinstance(node, ast.Attribute):
        if definition.name == "<lambda>":
            definition.names.add(node.attr)
        if isinstance(node.ctx, ast.Store):
            definition.sets_attributes.add(node.attr)
    elif isinstance(node, ast.Return):
        lines = (node.lineno, node.end_lineno or node.lineno)
        definition.returns.append((*lines, _may_be_literal_none(node.value)))
    elif isinstance(node, (ast.Assign, ast.AnnAssign)) and isinstance(node.value, ast.Yield):
        target = node.targets[0] if isinstance(node, ast.Assign) else node.target
        if isinstance(target, ast.Name):
            for line in range(node.lineno, (node.end_lineno or node.lineno) + 1):
                definition.receivers[line] = target.id


def _may_be_literal_none(value: ast.expr | None) -> bool:
    if isinstance(value, ast.IfExp):
        return _may_be_literal_none(value.body) or _may_be_literal_none(value.orelse)
    if isinstance(value, ast.BoolOp):
        return any(map(_may_be_literal_none, value.values))
    return value is None or (isinstance(value, ast.Constant) and value.value is None)
