"""Scores stubtrace on checkouts of annotated packages, each traced through its own pytest suite.

usage: packages.py [--apply | --no-traces] [--keep DIR] [--misses] CHECKOUT...

Beside the agreement with the maintainers it counts alarms: lines of the package's tests that
pyright rejects against the generated stubs and accepts against the maintainers' annotations. With
--apply it also counts the lines that pyright rejects in the package itself, once it is annotated.
The interpreter that runs this needs pytest, and whatever the packages and their tests import.
"""

import argparse
import ast
import re
import shutil
import statistics
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import accuracy
import checkouts
import generator
import pyright
import signatures
import subjects

PRIVATE_NAME = re.compile(r'(attribute |^)"_[A-Za-z]\w*"')  # A stub may leave these out.


def truth_trees(truth: Path) -> dict[str, ast.Module]:
    return signatures.parse_tree(truth, ".py") | signatures.parse_tree(truth, ".pyi")


def trace(checkout: Path, root: Path, apply: bool, misses: bool) -> Counter[str]:
    name = checkout.name
    project, truth, stubs = (root / part / name for part in ("projects", "truth", "stubs"))
    subject = checkouts.lay_out(checkout, project, truth)
    annotated = truth_trees(truth)
    if not signatures.annotations(annotated, signatures.Vocabulary([], set())):
        raise SystemExit(f"{checkout} has no annotations to compare with")
    started = time.monotonic()
    plain = accuracy.outcome(generator.untraced(project, subject.test_arguments))
    untraced_s = time.monotonic() - started
    run = generator.generate(project, subject.module, subject.test_arguments, stubs)
    traced = accuracy.outcome(run)
    counts = accuracy.score(project, annotated, stubs, misses)
    counts["changed"] = traced != plain
    if misses:
        print(f"{name}: untraced {plain} in {untraced_s:.1f} s; traced {traced}")
    for folder in (truth, stubs):
        checkouts.copy_tests(checkout, folder)
    if apply:
        counts["changed"] += annotate(project, subject, root / "applied" / name) != plain
        counts.update(signatures.count_annotated(root / "applied" / name))
    return counts


def infer_without_run(checkout: Path, root: Path, misses: bool) -> Counter[str]:
    project, truth, stubs = (root / part / checkout.name for part in ("projects", "truth", "stubs"))
    subject = checkouts.lay_out(checkout, project, truth)
    command = [generator.STUBTRACE, "stub", "--no-traces", subject.module, "--out", str(stubs)]
    generator.run(command, project).check_returncode()
    counts = accuracy.score(project, truth_trees(truth), stubs, misses)
    for folder in (truth, stubs):
        checkouts.copy_tests(checkout, folder)
    return counts


def annotate(project: Path, subject: subjects.Subject, applied: Path) -> tuple[int, list[str]]:
    """Leaves the annotated package in `applied`, and returns the outcome of its tests."""
    shutil.copytree(project, applied)
    run = generator.run([generator.STUBTRACE, "apply", subject.module], applied)
    if run.returncode != 0:
        print(f"{project.name}: apply exited {run.returncode}: {run.stderr[-300:]}")
    outcome = accuracy.outcome(generator.untraced(applied, subject.test_arguments))
    for path in applied.iterdir():
        if not path.is_dir():
            path.unlink()
        elif path.name != subject.module:
            shutil.rmtree(path)
    return outcome


def is_test(error: pyright.Error) -> bool:
    return error.file.parts[1].startswith("test")


def by_line(errors: list[pyright.Error]) -> dict[tuple[Path, int], pyright.Error]:
    return {(error.file, error.line): error for error in errors}


def findings(root: Path, apply: bool) -> dict[str, list[pyright.Error]]:
    theirs, ours = pyright.errors_below(root / "truth"), pyright.errors_below(root / "stubs")
    known = by_line(theirs)
    new = [error for place, error in by_line(ours).items() if is_test(error) and place not in known]
    return {
        "errors": [error for error in ours if not is_test(error)],
        "alarms": [error for error in new if not PRIVATE_NAME.search(error.message)],
        "applied": list(by_line(pyright.errors_below(root / "applied")).values()) if apply else [],
        "theirs": [error for error in known.values() if not is_test(error)] if apply else [],
    }


def row(name: str, counts: Counter[str], apply: bool) -> str:
    text = f"{accuracy.row(name, counts)}  alarms {counts['alarms']}"
    if not apply:
        return text
    share = signatures.annotated_percent(counts)
    return (
        f"{text}  annotated {share:.1f}%"
        f"  after apply {counts['applied']}  maintainers' {counts['theirs']}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checkouts", nargs="+", type=Path)
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--no-traces", action="store_true", help="run no test")
    mode.add_argument("--apply", action="store_true", help="also annotate and check the sources")
    parser.add_argument("--keep", type=Path, help="a new folder for the projects and their stubs")
    parser.add_argument("--misses", action="store_true", help="print each miss and each error")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(2) as pool:
        root = (options.keep or Path(scratch)).resolve()
        folders: list[Path] = [checkout.resolve() for checkout in options.checkouts]
        measure = partial(trace, root=root, apply=options.apply, misses=options.misses)
        if options.no_traces:
            measure = partial(infer_without_run, root=root, misses=options.misses)
        traced = pool.map(measure, folders)
        results = dict(zip((folder.name for folder in folders), traced))
        for kind, errors in findings(root, options.apply).items():
            for error in errors:
                results[error.file.parts[0]][kind] += 1
                if options.misses and kind != "theirs":
                    print(f"{kind} {error.file}:{error.line}: {error.message}")
    for name, counts in results.items():
        print(row(name, counts, options.apply))
    print(row("all", sum(results.values(), Counter[str]()), options.apply))
    mean = statistics.mean(counts["exact"] / counts["slots"] for counts in results.values())
    print(f"mean of the packages: {100 * mean:.1f}% exact")


if __name__ == "__main__":
    main()
