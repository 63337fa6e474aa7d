"""Measures `apply --verify pyright` on checkouts of packages, stripped of their annotations.

usage: verifying.py CHECKOUT...
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import checkouts
import generator
import pyright
import signatures


def errors_by_place(project: Path) -> Counter[tuple[Path, str]]:
    """By file and rule, since annotations move lines and change messages."""
    return Counter((error.file, error.rule) for error in pyright.errors_below(project.parent))


def verify(project: Path, module: str, programs: Path) -> None:
    folders = [str(programs), os.path.dirname(sys.executable), os.environ["PATH"]]
    subprocess.run(
        [generator.STUBTRACE, "apply", module, "--verify", "pyright"],
        cwd=project,
        env={**generator.ENVIRONMENT, "PATH": os.pathsep.join(folders)},
        capture_output=True,
        check=True,
    )


def measure(checkout: Path, scratch: Path) -> Counter[str]:
    root = scratch / checkout.name
    project, programs = root / "projects" / checkout.name, root / "bin"
    subject = checkouts.lay_out(checkout, project, root / "truth")
    programs.mkdir()
    (programs / "pyright").symlink_to(pyright.executable())
    command = [generator.STUBTRACE, "run", *generator.CPYTHON, *subject.test_arguments]
    generator.run(command, project)
    before = errors_by_place(project)
    (project.parent / "pyrightconfig.json").unlink()
    started = time.monotonic()
    verify(project, subject.module, programs)
    counts = Counter(seconds=round(time.monotonic() - started))
    counts["new errors"] = (errors_by_place(project) - before).total()
    shutil.copytree(project / subject.module, root / "annotated" / subject.module)
    counts.update(signatures.count_annotated(root / "annotated"))
    print(row(checkout.name, counts), flush=True)
    return counts


def row(name: str, counts: Counter[str]) -> str:
    share = signatures.annotated_percent(counts)
    return (
        f"{name:16} annotated {share:5.1f}%  new errors {counts['new errors']}"
        f"  {counts['seconds']} s"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checkouts", nargs="+", type=Path)
    folders: list[Path] = [checkout.resolve() for checkout in parser.parse_args().checkouts]
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(2) as pool:
        results = pool.map(partial(measure, scratch=Path(scratch).resolve()), folders)
        print(row("all", sum(results, Counter[str]())))


if __name__ == "__main__":
    main()
