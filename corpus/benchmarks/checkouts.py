"""Lays out a checkout of an annotated package as an untyped project, beside its tests.

The package is the largest one at the checkout's root or in `src/`. Its annotations and `.pyi`
files are the truth. The copy keeps only the annotations that run: the fields of dataclasses and
their like. Aliases, type variables and `Generic` bases stay too, because the code may use them.
"""

import ast
import shutil
from pathlib import Path

import subjects

TEST_FOLDERS = ("tests", "test", "testing")
NOT_PACKAGES = (*TEST_FOLDERS, "benchmarks", "docs", "examples")
PYTEST_OPTIONS = """-q -W ignore -p no:cacheprovider --assert=plain --tb=no
--continue-on-collection-errors""".split()
CASTS = ("cast", "t.cast", "typing.cast")
FIELD_BASES = ("NamedTuple", "TypedDict", "Protocol")


class Untype(ast.NodeTransformer):
    def __init__(self) -> None:
        self.in_record = False

    def visit_ClassDef(self, node: ast.ClassDef) -> ast.AST:
        bases = " ".join(map(ast.unparse, node.bases))
        return self.within(node, bool(node.decorator_list) or any(b in bases for b in FIELD_BASES))

    def visit_FunctionDef(self, node: ast.AST) -> ast.AST:
        return self.within(node, False)

    visit_AsyncFunctionDef = visit_FunctionDef

    def within(self, node: ast.AST, in_record: bool) -> ast.AST:
        outer, self.in_record = self.in_record, in_record
        self.generic_visit(node)
        self.in_record = outer
        return node

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.AST:
        self.generic_visit(node)
        if self.in_record or "TypeAlias" in ast.unparse(node.annotation):
            return node
        plain = ast.Assign([node.target], node.value) if node.value else ast.Pass()
        return ast.copy_location(plain, node)

    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        is_cast = ast.unparse(node.func) in CASTS and len(node.args) == 2
        return node.args[1] if is_cast else node


def find_package(checkout: Path) -> Path:
    inits = (*checkout.glob("*/__init__.py"), *checkout.glob("src/*/__init__.py"))
    packages = [init.parent for init in inits if init.parent.name not in NOT_PACKAGES]
    if not packages:
        raise SystemExit(f"{checkout} has no package at its root or in src/")
    return max(packages, key=source_size)


def source_size(package: Path) -> int:
    return sum(path.stat().st_size for path in package.rglob("*.py"))


def copy_tests(checkout: Path, target: Path) -> list[str]:
    """Returns the names of what it copied."""
    folders = [checkout / name for name in TEST_FOLDERS if (checkout / name).is_dir()]
    folders = folders or list(find_package(checkout).glob("tests"))
    for folder in folders:
        shutil.copytree(folder, target / folder.name)
    files = list(checkout.glob("test*.py"))
    for file in files:
        shutil.copy(file, target)
    return [path.name for path in folders + files]


def lay_out(checkout: Path, project: Path, truth: Path) -> subjects.Subject:
    package = find_package(checkout)
    shutil.copytree(package, truth / package.name, ignore=shutil.ignore_patterns("tests"))
    tests_and_types = shutil.ignore_patterns("tests", "*.pyi", "py.typed")
    shutil.copytree(package, project / package.name, ignore=tests_and_types)
    for path in (project / package.name).rglob("*.py"):
        tree = Untype().visit(ast.parse(subjects.without_annotations(path)))
        path.write_text(ast.unparse(tree) + "\n")
    tests = copy_tests(checkout, project)
    (project / "pytest.ini").write_text("[pytest]\n")
    return subjects.Subject(package.name, ["-m", "pytest", *PYTEST_OPTIONS, *tests], ".py")
