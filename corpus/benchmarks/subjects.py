"""Lays out real libraries as untyped projects, each with its tests and its authors' annotations.

A subject is a module of the running CPython's standard library (truth: typeshed), or `h11`
(truth: its inline annotations, stripped from the copy). Standard modules are renamed lib_NAME,
so that nothing can look their stubs up.
"""

import ast
import re
import shutil
import subprocess
import sysconfig
import tempfile
from pathlib import Path
from typing import NamedTuple, cast

import pyright

STDLIB = Path(sysconfig.get_path("stdlib"))
DEBIAN_PACKAGES = "h11 pytest pluggy iniconfig packaging attr py"
DEBIAN_CACHE = Path(tempfile.gettempdir(), "stubtrace-benchmark-debian")


class Subject(NamedTuple):
    module: str
    test_arguments: list[str]
    truth_suffix: str


def lay_out(name: str, project: Path, truth: Path) -> Subject:
    project.mkdir(parents=True)
    truth.mkdir(parents=True)
    return lay_out_h11(project, truth) if name == "h11" else lay_out_standard(name, project, truth)


def lay_out_standard(name: str, project: Path, truth: Path) -> Subject:
    module = f"lib_{name}"
    (project / f"{module}.py").write_text(without_annotations(STDLIB / f"{name}.py"))
    shutil.copy(pyright.typeshed_stdlib() / f"{name}.pyi", truth / f"{module}.pyi")
    tests = (STDLIB / "test" / f"test_{name}.py").read_text()
    tests = re.sub(rf"(?m)^import {name}$", f"import {module} as {name}", tests)
    tests = re.sub(rf"(?m)^from {name} import", f"from {module} import", tests)
    if module not in tests:
        raise SystemExit(f"the tests of {name} import it in a way that cannot be redirected")
    (project / f"test_{module}.py").write_text(tests)
    return Subject(module, ["-m", "unittest", "-q", f"test_{module}"], ".pyi")


def lay_out_h11(project: Path, truth: Path) -> Subject:
    packages = debian_packages()
    shutil.copytree(packages / "h11", truth / "h11", ignore=shutil.ignore_patterns("tests"))
    shutil.copytree(packages / "h11", project / "h11", ignore=shutil.ignore_patterns("py.typed"))
    (project / "h11" / "tests" / "test_against_stdlib_http.py").unlink()
    for path in (project / "h11").rglob("*.py"):
        path.write_text(without_annotations(path))
    (project / "test_main.py").write_text(
        f"import sys\nsys.path.append({str(packages)!r})\nimport pytest\n"
        "sys.exit(pytest.main(['-q', '-W', 'ignore', '-p', 'no:cacheprovider', 'h11']))\n"
    )
    return Subject("h11", ["test_main.py"], ".py")


def debian_packages() -> Path:
    packages = DEBIAN_CACHE / "usr/lib/python3/dist-packages"
    if not packages.exists():
        DEBIAN_CACHE.mkdir(exist_ok=True)
        names = [f"python3-{name}" for name in DEBIAN_PACKAGES.split()]
        subprocess.run(["apt-get", "download", "-qq", *names], cwd=DEBIAN_CACHE, check=True)
        for archive in DEBIAN_CACHE.glob("*.deb"):
            subprocess.run(["dpkg", "-x", archive, DEBIAN_CACHE], check=True)
    return packages


def without_annotations(path: Path) -> str:
    """Strips function annotations; class fields keep theirs, since dataclasses need them."""
    tree = ast.parse(path.read_bytes())
    for node in ast.walk(tree):
        if isinstance(node, ast.arg):
            node.annotation = None
        elif isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef):
            node.returns = None
        for field in ("body", "orelse"):
            if isinstance(body := getattr(node, field, None), list) and body:
                statements = cast(list[ast.stmt], body)
                kept = [item for item in statements if not is_overload(item)]
                statements[:] = kept or [ast.Pass()]
    return ast.unparse(tree) + "\n"


def is_overload(node: ast.AST) -> bool:
    return any(ast.unparse(d).endswith("overload") for d in getattr(node, "decorator_list", ()))
