"""Traces real libraries' test suites and scores the stubs against the authors' annotations.

usage: accuracy.py [--more] [--keep DIR] [--misses] [SUBJECT...]
"""

import argparse
import ast
import re
import shutil
import subprocess
import tempfile
from collections import Counter
from collections.abc import Container, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import generator
import pyright
import signatures
import subjects

SUBJECTS = """argparse calendar configparser difflib fractions graphlib h11 ipaddress optparse
plistlib pprint shlex textwrap""".split()
MORE_SUBJECTS = """base64 cmd filecmp fileinput getopt gettext glob hmac mailbox mimetypes pstats
reprlib sched shelve symtable wave""".split()
VERDICTS = ("exact", "near", "other", "missing")
SAYS_NOTHING = (signatures.ANY, signatures.named("object"))
IGNORE = re.compile(rb"# *(?:type|pyright): *ignore")


def score(
    project: Path,
    truth: dict[str, ast.Module],
    stubs: Path,
    misses: bool,
    sure: Container[signatures.Slot] = (),
) -> Counter[str]:
    source = signatures.parse_tree(project, ".py")
    nodes = (node for tree in source.values() for node in ast.walk(tree))
    classes = {node.name for node in nodes if isinstance(node, ast.ClassDef)}
    common = ast.parse((pyright.typeshed_stdlib() / "_typeshed/__init__.pyi").read_bytes())

    def read(trees: dict[str, ast.Module]) -> dict[signatures.Slot, signatures.Type]:
        vocabulary = signatures.Vocabulary([common, *trees.values()], classes)
        return signatures.annotations(trees, vocabulary)

    in_source = {
        slot for name, tree in source.items() for slot, _, _ in signatures.slots(name, tree)
    }
    generated = read(signatures.parse_tree(stubs, ".pyi"))
    ignores = sum(len(IGNORE.findall(stub.read_bytes())) for stub in stubs.rglob("*.pyi"))
    counts = Counter[str](silenced=ignores)
    for slot, expected in read(truth).items():
        if slot not in in_source or expected in SAYS_NOTHING:
            continue
        got = generated.get(slot, signatures.ANY)
        if got == expected:
            verdict = "exact"
        elif got == signatures.ANY:
            verdict = "missing"
        else:
            verdict = "near" if signatures.outline(got) == signatures.outline(expected) else "other"
        counts.update(["slots", verdict])
        if slot in sure and verdict != "missing":
            counts.update(sure=1, borne_out=verdict == "exact")
        if misses and verdict != "exact":
            print(verdict, *slot, f"{signatures.show(got)}  <>  {signatures.show(expected)}")
    return counts


def outcome(run: subprocess.CompletedProcess[str]) -> tuple[int, list[str]]:
    totals = r"Ran \d+ tests?|(?:failures|errors|skipped)=\d+|\d+ (?:passed|failed)"
    return run.returncode, re.findall(totals, (run.stdout + run.stderr)[-300:])


def measure(name: str, root: Path, misses: bool) -> Counter[str]:
    project, truth, stubs = (root / part / name for part in ("projects", "truth", "stubs"))
    subject = subjects.lay_out(name, project, truth)
    plain = generator.untraced(project, subject.test_arguments)
    traced = generator.generate(project, subject.module, subject.test_arguments, stubs)
    shutil.rmtree(stubs / subject.module / "tests", ignore_errors=True)
    counts = score(project, signatures.parse_tree(truth, subject.truth_suffix), stubs, misses)
    counts["changed"] = outcome(traced) != outcome(plain)
    return counts


def row(name: str, counts: Counter[str]) -> str:
    shares = (f"{key} {100 * counts[key] / counts['slots']:5.1f}%" for key in VERDICTS)
    return (
        f"{name:13} slots {counts['slots']:4}  {'  '.join(shares)}"
        f"  stub errors {counts['errors']}  runs changed {counts['changed']:d}"
        f"  silenced {counts['silenced']}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("subjects", nargs="*", help="h11, or modules of the standard library")
    parser.add_argument("--more", action="store_true", help="measure the second set")
    parser.add_argument("--keep", type=Path, help="a new folder for the projects and their stubs")
    parser.add_argument("--misses", action="store_true", help="print each slot that differs")
    options = parser.parse_args()
    names: Sequence[str] = options.subjects or (MORE_SUBJECTS if options.more else SUBJECTS)
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(2) as pool:
        root = (options.keep or Path(scratch)).resolve()
        measured = pool.map(partial(measure, root=root, misses=options.misses), names)
        results = dict(zip(names, measured))
        for error in pyright.errors_below(root / "stubs"):
            results[error.file.parts[0]]["errors"] += 1
            if options.misses:
                print(f"{error.file}:{error.line}: {error.message}")
    for name, counts in results.items():
        print(row(name, counts))
    print(row("all", sum(results.values(), Counter[str]())))


if __name__ == "__main__":
    main()
