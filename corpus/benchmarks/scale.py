"""Measures `stub` on large inputs. Needs a Unix, for the memory and the CPU time of a child.

usage: scale.py packages [--keep DIR] [NAME...]   real packages, against pyright (run on the
                                                  Python that has them and pytest installed)
       scale.py growth                            ten times the modules, and ten times the traces
       scale.py million                           a million distinct records in a 1 GB heap
"""

import argparse
import importlib.util
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import generator
import pyright

TESTS = {
    "networkx": ["classes", "readwrite", "tests", "utils", "algorithms/bipartite",
                 "algorithms/components", "algorithms/operators", "algorithms/shortest_paths",
                 "algorithms/traversal"],
    "sympy": ["core/tests/test_basic.py", "core/tests/test_function.py",
              "core/tests/test_numbers.py", "core/tests/test_symbol.py",
              "polys/tests/test_rings.py", "sets/tests/test_sets.py"],
}
KINDS = 10
FUNCTION = """
def combine{n}(first, second, third):
    return [first.weight(), second.weight(), third.weight()]
"""
KIND = """
class Kind{n}(Base):
    def __init__(self):
        self.size = {n}
"""
BASE = """
class Base:
    def weight(self):
        return self.size * 2
"""
DRIVER = """
import importlib, itertools, sys
from lib import kinds

modules, signatures = map(int, sys.argv[1:])
values = [kind() for kind in kinds.Base.__subclasses__()]
for number in range(modules):
    for name, function in vars(importlib.import_module(f"lib.part{number}")).items():
        if name.startswith("combine"):
            for arguments in itertools.islice(itertools.product(values, repeat=3), signatures):
                function(*arguments)
"""


class Cost(NamedTuple):
    wall_s: float
    cpu_s: float
    memory_mb: float
    status: int

    def __str__(self) -> str:
        return f"{self.wall_s:6.1f} s, {self.cpu_s:6.1f} s of CPU, {self.memory_mb:5.0f} MB"


def cost(command: list[str], project: Path, java_options: str = "") -> Cost:
    environment = {**generator.ENVIRONMENT, "STUBTRACE_JAVA_OPTIONS": java_options}
    start = time.perf_counter()
    child = subprocess.Popen(command, cwd=project, env=environment, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    return Cost(
        time.perf_counter() - start,
        usage.ru_utime + usage.ru_stime,
        usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10),
        child.returncode,
    )


def stub(project: Path, *arguments: str, java_options: str = "") -> Cost:
    measured = cost([generator.STUBTRACE, "stub", *arguments], project, java_options)
    if measured.status != 0:
        raise SystemExit(f"stub exited with {measured.status} in {project}")
    return measured


def trace(project: Path, *arguments: str) -> None:
    cost([generator.STUBTRACE, "run", *generator.CPYTHON, *arguments], project)


def lay_out_package(name: str, project: Path) -> None:
    spec = importlib.util.find_spec(name)
    if spec is None or spec.origin is None:
        raise SystemExit(f"{name} is not installed for {sys.executable}")
    shutil.copytree(Path(spec.origin).parent, project / name)
    tests = [f"{name}/{path}" for path in TESTS.get(name, [""])]
    trace(project, "-m", "pytest", "-q", "-p", "no:cacheprovider", *tests)


def packages(root: Path, names: list[str]) -> None:
    version = f"{sys.version_info.major}.{sys.version_info.minor}"
    for name in names:
        project, judged = root / "projects" / name, root / "stubs" / name
        if not project.exists():
            lay_out_package(name, project)
        ours = stub(project, name, "--out", str(judged / name))
        settings = {"include": [name], "exclude": ["**/tests"], "pythonVersion": version}
        (project / "pyrightconfig.json").write_text(json.dumps(settings))
        theirs = cost([str(pyright.executable())], project)
        errors = pyright.errors_below(judged, version)
        for error in errors:
            print(f"{error.file}:{error.line}: {error.message}")
        print(f"{name}: {len(list(judged.rglob('*.pyi')))} stubs, {len(errors)} errors")
        print(f"  stub    {ours}\n  pyright {theirs}")


def lay_out_synthetic(project: Path, modules: int, signatures: int) -> Path:
    """Each module has ten functions, and each function is called with that many signatures."""
    package = project / "lib"
    package.mkdir(parents=True)
    (package / "__init__.py").touch()
    (package / "kinds.py").write_text(BASE + "".join(KIND.format(n=n) for n in range(KINDS)))
    for number in range(modules):
        (package / f"part{number}.py").write_text("".join(FUNCTION.format(n=n) for n in range(10)))
    (project / "drive.py").write_text(DRIVER)
    trace(project, "--exhaustive", "drive.py", str(modules), str(signatures))
    return project


def records(project: Path) -> int:
    return sum(file.read_bytes().count(b"\n") for file in project.glob(".stubtrace/*.jsonl"))


def growth(root: Path) -> None:
    base = stub(lay_out_synthetic(root / "base", 200, 10))
    print(f"base         {base}  {records(root / 'base')} records")
    for name, modules, signatures in (("10x modules", 2000, 10), ("10x traces", 200, 100)):
        grown = stub(lay_out_synthetic(root / name, modules, signatures))
        print(
            f"{name:12} {grown}  {records(root / name)} records:"
            f" time {grown.wall_s / base.wall_s:.1f}x,"
            f" memory {grown.memory_mb / base.memory_mb:.1f}x"
        )


def million(root: Path) -> None:
    project = lay_out_synthetic(root / "million", 1000, 100)
    print(f"{records(project)} records: {stub(project, java_options='-Xmx1g')}")


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("measure", choices=["packages", "growth", "million"])
    parser.add_argument("names", nargs="*", default=list(TESTS))
    parser.add_argument("--keep", type=Path, help="a folder whose traces later runs use again")
    options = parser.parse_intermixed_args()
    with tempfile.TemporaryDirectory() as scratch:
        root: Path = (options.keep or Path(scratch)).resolve()
        if options.measure == "packages":
            packages(root, options.names)
        elif options.measure == "growth":
            growth(root)
        else:
            million(root)


if __name__ == "__main__":
    main()
