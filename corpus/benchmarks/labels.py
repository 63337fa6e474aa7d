"""Judges candidate types against the annotations that maintainers wrote."""

import ast
import builtins
import collections.abc
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import accuracy
import packages
import pyright
import signatures
from signatures import Member

TAKES_ANYTHING = ("Any", "object", "TypeVar")
STANDARD_NAMES = vars(collections.abc) | vars(builtins)
STANDARD_BASES = {"bool": "int", "int": "float", "TypedDict": "dict", "TypeGuard": "bool"}


class Label(NamedTuple):
    exact: bool | None  # None where the maintainer's type says nothing, as `Any` does
    strict: bool  # whether it rejects code that the maintainer's type accepts


class Reference:
    """The annotations of one package's public functions, and of its variables."""

    def __init__(self, project: Path, truth: Path) -> None:
        source = signatures.parse_tree(project, ".py").values()
        classes = [n for tree in source for n in ast.walk(tree) if isinstance(n, ast.ClassDef)]
        self.bases = {one.name: list(map(signatures.last_name, one.bases)) for one in classes}
        common = ast.parse((pyright.typeshed_stdlib() / "_typeshed/__init__.pyi").read_bytes())
        trees = packages.truth_trees(truth)
        self.vocabulary = signatures.Vocabulary([common, *trees.values()], set(self.bases))
        self.types: dict[signatures.Slot, signatures.Type] = {}
        for name, tree in trees.items():
            module = name.removesuffix(".__init__")
            for (_, *place), owner, node in (*signatures.slots(name, tree), *variables(tree.body)):
                if node is not None and "Incomplete" not in ast.unparse(node):
                    slot = (module, place[0], place[1])
                    written = self.vocabulary.read(node, owner)
                    self.types[slot] = signatures.union([self.types.get(slot, written), written])

    def label(self, slot: signatures.Slot, candidate: str) -> Label:
        owner = slot[1].rpartition(".")[0].rpartition(".")[2]
        ours, theirs = self.vocabulary.read(ast.Constant(candidate), owner), self.types[slot]
        if slot[2] not in ("return", ""):
            strict = not self.includes(ours, theirs)
        elif theirs == signatures.ANY:
            strict = len(ours - signatures.ANY) > 1
        else:
            strict = not self.includes(theirs, ours - signatures.ANY)
        return Label(None if theirs in accuracy.SAYS_NOTHING else ours == theirs, strict)

    def includes(self, wide: signatures.Type, narrow: signatures.Type) -> bool:
        """Subtyping by names alone, with every type argument taken as covariant."""
        return all(any(self.member_includes(one, other) for one in wide) for other in narrow)

    def member_includes(self, wide: Member, narrow: Member) -> bool:
        if wide == narrow or wide.name in (*TAKES_ANYTHING, "Protocol"):
            return narrow.name not in TAKES_ANYTHING or wide.name != "Protocol"
        kind = signatures.literal_base(narrow)
        if signatures.is_literal(wide) or not self.derives(kind, wide.name):
            return False
        if wide.name == "Callable":
            return True
        pairs = zip(wide.arguments, narrow.arguments)
        return all(self.includes(a, b) or signatures.named("...") in (a, b) for a, b in pairs)

    def derives(self, name: str, base: str, seen: frozenset[str] = frozenset()) -> bool:
        kind, ancestor = STANDARD_NAMES.get(name), STANDARD_NAMES.get(base)
        if name == base or (
            isinstance(kind, type) and isinstance(ancestor, type) and issubclass(kind, ancestor)
        ):
            return True
        parents = self.bases.get(name, [STANDARD_BASES.get(name, name)])
        return any(self.derives(one, base, seen | {name}) for one in parents if one not in seen)


def variables(
    body: list[ast.stmt], owner: str = ""
) -> Iterator[tuple[signatures.Slot, str, ast.expr]]:
    """Yields the annotated variables of a module and the attributes of its classes."""
    short_owner = owner.rstrip(".").rpartition(".")[2]
    for node in signatures.statements(body):
        if isinstance(node, ast.ClassDef):
            yield from variables(node.body, f"{owner}{node.name}.")
            continue
        target_kind = ast.Attribute if isinstance(node, ast.FunctionDef) else ast.Name
        for one in ast.walk(node):
            if isinstance(one, ast.AnnAssign) and isinstance(one.target, target_kind):
                written = one.annotation
                if signatures.last_name(written) in ("ClassVar", "Final", "TypeAlias"):
                    written = written.slice if isinstance(written, ast.Subscript) else None
                if written is not None:
                    yield ("", owner + signatures.last_name(one.target), ""), short_owner, written
