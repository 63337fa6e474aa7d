"""The ways in which the damage benchmark spoils a stub. Each lists the edits that it could make."""

import ast
import re
from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeVar

Node = TypeVar("Node", bound=ast.AST)
Placed = ast.expr | ast.stmt | ast.arg | ast.alias | ast.keyword


class Edit(NamedTuple):
    node: Placed
    text: str

    def applied_to(self, source: str) -> str:
        lines = source.encode().splitlines(keepends=True)
        start = sum(map(len, lines[: self.node.lineno - 1])) + self.node.col_offset
        end = sum(map(len, lines[: (self.node.end_lineno or 1) - 1]))
        whole = b"".join(lines)
        rest = whole[end + (self.node.end_col_offset or 0):]
        return (whole[:start] + self.text.encode() + rest).decode()


Damage = Callable[[ast.Module], Iterator[Edit]]


def nodes(tree: ast.AST, kind: type[Node]) -> Iterator[Node]:
    return (node for node in ast.walk(tree) if isinstance(node, kind))


def annotations(tree: ast.AST) -> Iterator[ast.expr]:
    yield from (node.annotation for node in nodes(tree, ast.arg) if node.annotation)
    yield from (node.returns for node in nodes(tree, ast.FunctionDef) if node.returns)


def subscripts(tree: ast.AST, head: str) -> Iterator[ast.Subscript]:
    found = nodes(tree, ast.Subscript)
    return (node for node in found if re.fullmatch(head, ast.unparse(node.value)))


def calls(tree: ast.AST, callee: str) -> Iterator[ast.Call]:
    return (node for node in nodes(tree, ast.Call) if ast.unparse(node.func) == callee)


def decorated(tree: ast.AST, decorator: str) -> Iterator[ast.FunctionDef]:
    functions = nodes(tree, ast.FunctionDef)
    return (node for node in functions if decorator in map(ast.unparse, node.decorator_list))


def methods(tree: ast.AST) -> Iterator[tuple[ast.ClassDef, ast.FunctionDef]]:
    for owner in nodes(tree, ast.ClassDef):
        yield from ((owner, node) for node in owner.body if isinstance(node, ast.FunctionDef))


def overriding(tree: ast.AST) -> Iterator[ast.FunctionDef]:
    """Methods that a base in the same file has too."""
    defined = {(owner.name, method.name) for owner, method in methods(tree)}
    for owner, method in methods(tree):
        if any((ast.unparse(base), method.name) in defined for base in owner.bases):
            yield method


def parameters(function: ast.FunctionDef) -> list[ast.arg]:
    named = function.args.posonlyargs + function.args.args + function.args.kwonlyargs
    return [parameter for parameter in named if parameter.arg not in ("self", "cls")]


def header(function: ast.FunctionDef) -> str:
    return f"def {function.name}({ast.unparse(function.args)})"


def followed_by(statement: ast.stmt, *lines: str) -> Edit:
    own = ast.unparse(statement).splitlines()[len(getattr(statement, "decorator_list", [])):]
    return Edit(statement, ("\n" + " " * statement.col_offset).join([*own, *lines]))


def rewriting(find: Callable[[ast.Module], Iterator[Placed]], template: str) -> Damage:
    """Replaces a node by the template, in which {} is the node's own text."""
    return lambda tree: (Edit(node, template.format(ast.unparse(node))) for node in find(tree))


def arguments_of(head: str, template: str) -> Damage:
    def edits(tree: ast.Module) -> Iterator[Edit]:
        for node in subscripts(tree, head):
            name, _, inside = ast.unparse(node)[:-1].partition("[")
            yield Edit(node, f"{name}[{template.format(inside)}]")

    return edits


def bases_of(template: str) -> Damage:
    def edits(tree: ast.Module) -> Iterator[Edit]:
        for owner in nodes(tree, ast.ClassDef):
            for base in owner.bases[:1]:
                yield Edit(base, template.format(base=ast.unparse(base), name=owner.name))

    return edits


def dropped_import(tree: ast.Module) -> Iterator[Edit]:
    return (Edit(node, "pass") for node in nodes(tree, ast.ImportFrom))


def misspelt_module(tree: ast.Module) -> Iterator[Edit]:
    for node in nodes(tree, ast.ImportFrom):
        yield Edit(node, ast.unparse(node).replace(" import ", "x import ", 1))


def misspelt_import(tree: ast.Module) -> Iterator[Edit]:
    for node in nodes(tree, ast.ImportFrom):
        yield from (Edit(one, f"{one.name}x as {one.asname or one.name}") for one in node.names)


def dropped_class(tree: ast.Module) -> Iterator[Edit]:
    return (Edit(node, "pass") for node in nodes(tree, ast.ClassDef) if not node.decorator_list)


def wrong_default(tree: ast.Module) -> Iterator[Edit]:
    for function in nodes(tree, ast.FunctionDef):
        yield from (Edit(default, "b'x'") for default in function.args.defaults)


def swapped_variance(tree: ast.Module) -> Iterator[Edit]:
    for call in calls(tree, "TypeVar"):
        for keyword in call.keywords:
            if keyword.arg in ("covariant", "contravariant"):
                other = "covariant" if keyword.arg == "contravariant" else "contravariant"
                yield Edit(keyword, f"{other}=True")


def tightened_bound(tree: ast.Module) -> Iterator[Edit]:
    for call in calls(tree, "TypeVar"):
        yield Edit(call, f"TypeVar({ast.unparse(call.args[0])}, bound=range)")


def dropped_overload_mark(tree: ast.Module) -> Iterator[Edit]:
    for function in decorated(tree, "overload"):
        yield Edit(function.decorator_list[0], "(lambda function: function)")


def repeated_overload(tree: ast.Module) -> Iterator[Edit]:
    for function in decorated(tree, "overload"):
        marks = [f"@{ast.unparse(mark)}" for mark in function.decorator_list]
        result = ast.unparse(function.returns) if function.returns else "None"
        yield followed_by(function, *marks, f"{header(function)} -> {result}: ...")


def repeated_function(tree: ast.Module) -> Iterator[Edit]:
    for function in nodes(tree, ast.FunctionDef):
        if not function.decorator_list:
            yield followed_by(function, f"def {function.name}(self) -> range: ...")


def override_result(tree: ast.Module) -> Iterator[Edit]:
    return (Edit(method.returns, "range") for method in overriding(tree) if method.returns)


def override_parameter(tree: ast.Module) -> Iterator[Edit]:
    for method in overriding(tree):
        yield from (Edit(one.annotation, "range") for one in parameters(method) if one.annotation)


def override_arity(tree: ast.Module) -> Iterator[Edit]:
    for method in overriding(tree):
        yield from (Edit(one, f"{one.arg}, extra") for one in method.args.args[:1])


def dropped_self(tree: ast.Module) -> Iterator[Edit]:
    for _, method in methods(tree):
        if not parameters(method) and not method.decorator_list:
            yield from (Edit(one, "") for one in method.args.args)


def initializer_result(tree: ast.Module) -> Iterator[Edit]:
    for _, method in methods(tree):
        if method.name == "__init__" and method.returns:
            yield Edit(method.returns, "int")


def names_in_annotations(tree: ast.Module) -> Iterator[ast.expr]:
    return (name for annotation in annotations(tree) for name in nodes(annotation, ast.Name))


def qualifiers(tree: ast.Module) -> Iterator[ast.expr]:
    return subscripts(tree, "Final|ClassVar")


def variable_names(tree: ast.Module) -> Iterator[ast.expr]:
    return (call.args[0] for call in calls(tree, "TypeVar"))


def unbound_variable(tree: ast.Module) -> Iterator[Edit]:
    for statement in tree.body:
        if isinstance(statement, ast.Assign) and any(calls(statement, "TypeVar")):
            yield followed_by(statement, f"loose: list[{ast.unparse(statement.targets[0])}]")


STATIC: dict[str, Damage] = {
    "broken syntax": rewriting(annotations, "{} ]"),
    "undefined name": rewriting(names_in_annotations, "{}x"),
    "dropped import": dropped_import,
    "misspelt module": misspelt_module,
    "misspelt imported name": misspelt_import,
    "dropped class": dropped_class,
    "function as a type": rewriting(annotations, "len"),
    "number as a type": rewriting(annotations, "{} | 1"),
    "list as a type": rewriting(annotations, "[{}]"),
    "too many type arguments": arguments_of("list|set|dict|Iter.*|Sequence|Mapping", "{}, int"),
    "too few type arguments": arguments_of("dict|Mapping|Coroutine", "int"),
    "arguments to a plain class": rewriting(annotations, "int[{}]"),
    "argument outside its bound": arguments_of("Pattern|Match|PathLike", "int"),
    "tightened bound": tightened_bound,
    "malformed Literal": arguments_of("Literal", "{}, 1.5"),
    "malformed Callable": arguments_of("Callable", "int, int"),
    "nested Final or ClassVar": rewriting(qualifiers, "list[{}]"),
    "misnamed TypeVar": rewriting(variable_names, "'Other'"),
    "one constraint": rewriting(variable_names, "{}, int"),
    "TypeVar out of scope": unbound_variable,
    "swapped variance": swapped_variance,
    "repeated type parameter": arguments_of("Generic|Protocol", "{0}, {0}"),
    "wrong default": wrong_default,
    "dropped @overload": dropped_overload_mark,
    "repeated overload": repeated_overload,
    "repeated function": repeated_function,
    "override with another result": override_result,
    "override with a narrower parameter": override_parameter,
    "override with one more parameter": override_arity,
    "dropped self": dropped_self,
    "__init__ with a result": initializer_result,
    "final base": bases_of("bool"),
    "repeated base": bases_of("{base}, {base}"),
    "class as its own base": bases_of("{name}"),
    "base before its subclass": bases_of("object, {base}"),
}


def public_functions(tree: ast.Module) -> Iterator[ast.FunctionDef]:
    owned = [method for owner, method in methods(tree) if not owner.name.startswith("_")]
    for function in [*tree.body, *owned]:
        if isinstance(function, ast.FunctionDef) and not function.name.startswith("_"):
            yield function


def unions(annotation: ast.expr | None) -> Iterator[ast.BinOp]:
    return iter([annotation] if isinstance(annotation, ast.BinOp) else [])


def dropped_none(tree: ast.Module) -> Iterator[Edit]:
    for function in public_functions(tree):
        for union in unions(function.returns):
            if ast.unparse(union.right) == "None":
                yield Edit(union, ast.unparse(union.left))


def narrowed_parameter(tree: ast.Module) -> Iterator[Edit]:
    narrower = {"int": "bool", "float": "bool", "object": "range"}
    for function in public_functions(tree):
        for annotation in (one.annotation for one in parameters(function) if one.annotation):
            for union in unions(annotation):
                yield Edit(union, ast.unparse(union.right))
            if ast.unparse(annotation) in narrower:
                yield Edit(annotation, narrower[ast.unparse(annotation)])


def renamed_parameter(tree: ast.Module) -> Iterator[Edit]:
    for function in public_functions(tree):
        for one in parameters(function)[len(function.args.posonlyargs):]:
            yield Edit(one, "other_" + ast.unparse(one))


def missing_function(tree: ast.Module) -> Iterator[Edit]:
    return (Edit(node, "pass") for node in public_functions(tree) if not node.decorator_list)


BEHAVIOURAL: dict[str, Damage] = {
    "dropped None": dropped_none,
    "narrowed parameter": narrowed_parameter,
    "renamed parameter": renamed_parameter,
    "missing function": missing_function,
}
