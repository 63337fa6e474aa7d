"""Measures `stubtrace check` against pyright: false alarms, speed, and damage that it finds.

Usage: python3 corpus/benchmarks/checker.py [typeshed] [damage] [behaviour] [--misses]
"""

import argparse
import ast
import functools
import json
import os
import random
import shutil
import tempfile
import time
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

import damages
import generator
import pyright

VERSION = "3.12"
CASES = generator.CHECKOUT / "corpus" / "cases"


class Mutant(NamedTuple):
    kind: str
    file: Path
    change: str


def flagged(project: Path, paths: Iterable[Path]) -> set[Path]:
    """The files in which `check` finds an error."""
    command = [generator.STUBTRACE, "check", "--format", "json", "--python-version", VERSION]
    report = json.loads(generator.run([*command, *map(str, paths)], project).stdout)
    return {project / one["file"] for one in report["diagnostics"] if one["severity"] == "error"}


def flagged_by_pyright(root: Path) -> set[Path]:
    return {root / error.file for error in pyright.errors_below(root)}


@functools.cache
def tree_of(text: str) -> ast.Module:
    return ast.parse(text)


def edits_of(damage: damages.Damage, texts: dict[Path, str]) -> list[tuple[Path, damages.Edit]]:
    return [(path, edit) for path, text in texts.items() for edit in damage(tree_of(text))]


def write(kind: str, file: Path, text: str, edit: damages.Edit) -> Mutant:
    file.parent.mkdir(parents=True)
    file.write_text(edit.applied_to(text), encoding="utf-8")
    before = ast.unparse(edit.node).splitlines()[0]
    return Mutant(kind, file, f"line {edit.node.lineno}: {before[:70]} => {edit.text[-70:]!r}")


def tabulate(mutants: list[Mutant], found: set[Path], show_misses: bool) -> None:
    for kind in dict.fromkeys(mutant.kind for mutant in mutants):
        own = [mutant for mutant in mutants if mutant.kind == kind]
        missed = [mutant for mutant in own if mutant.file not in found]
        print(f"{kind:40}{len(own) - len(missed):4} of {len(own)}")
        for mutant in missed if show_misses else []:
            print(f"    missed {'/'.join(mutant.file.parts[-3:])} {mutant.change}")
    count = sum(mutant.file in found for mutant in mutants)
    print(f"{'all':40}{count:4} of {len(mutants)} ({count / len(mutants):.1%})\n")


def timed(command: list[str], project: Path) -> str:
    start, before = time.perf_counter(), os.times()
    outcome = generator.run(command, project)
    wall, after = time.perf_counter() - start, os.times()
    cpu = sum(after[2:4]) - sum(before[2:4])
    return f"{wall:5.1f} s, {cpu:5.1f} s of CPU: {outcome.stdout.strip().splitlines()[-1]}"


def measure_typeshed(work: Path) -> None:
    shutil.copytree(pyright.typeshed_stdlib().parent, work, dirs_exist_ok=True)
    config = {"typeshedPath": ".", "include": ["stdlib"], "pythonVersion": VERSION}
    (work / "pyrightconfig.json").write_text(json.dumps(config))
    check = [generator.STUBTRACE, "check", "--python-version", VERSION]
    generator.run([generator.STUBTRACE, "--version"], work)  # The launcher may have to build.
    print("pyright, stdlib       ", timed([str(pyright.executable())], work))
    print("stubtrace, stdlib     ", timed([*check, "stdlib"], work))
    print("stubtrace, third-party", timed([*check, "stubs"], work), "\n")


def valid_stubs(work: Path) -> dict[Path, str]:
    """Single-file stubs, from typeshed and from the cases, in which neither tool finds an error."""
    standard = pyright.typeshed_stdlib().glob("*.pyi")
    small = [path for path in standard if path.stat().st_size < 15000]
    texts: dict[Path, str] = {}
    for number, path in enumerate(sorted([*small, *CASES.glob("*/*/reference/lib.pyi")])):
        copy = work / "valid" / f"copy{number}_{path.stem}.pyi"
        copy.parent.mkdir(parents=True, exist_ok=True)
        texts[Path(shutil.copy(path, copy))] = path.read_text(encoding="utf-8")
    unfit = flagged(work, [work / "valid"]) | flagged_by_pyright(work)
    shutil.rmtree(work / "valid")
    return {path: text for path, text in texts.items() if path not in unfit}


def measure_damage(work: Path, chance: random.Random, count: int, show_misses: bool) -> None:
    texts = valid_stubs(work)
    mutants: list[Mutant] = []
    for kind, damage in damages.STATIC.items():
        edits = edits_of(damage, texts)
        for path, edit in chance.sample(edits, min(count, len(edits))):
            file = work / "damaged" / f"m{len(mutants)}" / f"m{len(mutants)}_{path.name}"
            mutants.append(write(kind, file, texts[path], edit))
    seen_by_pyright = flagged_by_pyright(work)
    print(f"Of {len(mutants)} damaged stubs, those that pyright rejects, and check too:")
    visible = [mutant for mutant in mutants if mutant.file in seen_by_pyright]
    tabulate(visible, flagged(work, [work / "damaged"]), show_misses)


def measure_behaviour(work: Path, chance: random.Random, count: int, show_misses: bool) -> None:
    references = sorted(CASES.glob("[cr]*/*/reference/lib.pyi"))
    texts = {path: path.read_text(encoding="utf-8") for path in references}
    mutants: list[Mutant] = []
    for kind, damage in damages.BEHAVIOURAL.items():
        edits = edits_of(damage, texts)
        for path, edit in chance.sample(edits, min(count, len(edits))):
            project = work / path.parts[-3]
            shutil.copytree(path.parents[1], project, dirs_exist_ok=True)
            mutants.append(write(kind, project / f"m{len(mutants)}" / "lib.pyi", texts[path], edit))
    found: set[Path] = set()
    for project in sorted(work.iterdir()):
        generator.run([generator.STUBTRACE, "run", *generator.CPYTHON, "drive.py"], project)
        in_project = flagged(project, [project / "reference", *project.glob("m[0-9]*")])
        if project / "reference" / "lib.pyi" in in_project:
            print(f"false alarm on the reference stub of {project.name}")
        else:
            found |= in_project
    print("Damage that needs the source or the run, and how much of it check finds:")
    tabulate(mutants, found, show_misses)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help="typeshed, damage or behaviour (default: all)")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=20, help="stubs for each kind of damage")
    parser.add_argument("--misses", action="store_true", help="list the damage that was missed")
    options = parser.parse_args()
    for part in options.parts or ["typeshed", "damage", "behaviour"]:
        with tempfile.TemporaryDirectory() as folder:
            work = Path(folder).resolve()
            if part == "typeshed":
                measure_typeshed(work)
            else:
                measure = {"damage": measure_damage, "behaviour": measure_behaviour}[part]
                measure(work, random.Random(options.seed), options.count, options.misses)


if __name__ == "__main__":
    main()
