"""Measures `stubtrace check` on the declarations of the typing specification's conformance tests.

Usage: python3 corpus/benchmarks/conformance.py [--misses] [--pyright] CHECKOUT_OF_PYTHON_TYPING

Needs Python 3.13, to parse the tests.
"""

import argparse
import json
import re
import tempfile
from pathlib import Path
from typing import NamedTuple

import declarations
import generator
import pyright

VERSION = "3.12"
MARK = re.compile(r"^\s*[^#\s].*?# E(?P<optional>\?)?(?:\[(?P<tag>[^]]+)])?(?=[: ]|$)")

Line = tuple[str, int]


class Marks(NamedTuple):
    """An expected error may be reported on any one of its lines."""

    expected: list[set[Line]]
    allowed: set[Line]


def read_marks(texts: dict[str, str]) -> Marks:
    groups: dict[tuple[str, str | int], set[Line]] = {}
    allowed: set[Line] = set()
    for file, whole in texts.items():
        for number, text in enumerate(whole.splitlines(), 1):
            if mark := MARK.match(text):
                allowed.add((file, number))
                if not mark["optional"]:
                    groups.setdefault((file, mark["tag"] or number), set()).add((file, number))
    return Marks(list(groups.values()), allowed)


def surviving_marks(tests: dict[str, str], stubs: dict[str, str]) -> Marks:
    """An error that was marked partly on code, which a stub lacks, is no longer expected."""
    before, after = read_marks(tests), read_marks(stubs)
    return Marks([lines for lines in after.expected if lines in before.expected], after.allowed)


def errors_of_check(folder: Path) -> dict[Line, str]:
    command = [generator.STUBTRACE, "check", "--format", "json", "--python-version", VERSION, "."]
    found = json.loads(generator.run(command, folder).stdout)["diagnostics"]
    errors = (one for one in found if one["severity"] == "error")
    return {(error["file"], error["line"]): error["message"] for error in errors}


def errors_of_pyright(folder: Path) -> dict[Line, str]:
    found = pyright.errors_below(folder.parent, VERSION)
    return {(one.file.name, one.line): one.message for one in found}


def score(name: str, errors: dict[Line, str], marks: Marks, folder: Path, verbose: bool) -> None:
    missed = [min(lines) for lines in marks.expected if lines.isdisjoint(errors)]
    false = sorted(line for line in errors.keys() - marks.allowed if not line[0].startswith("_"))
    for file, number in missed + false if verbose else ():
        text = (folder / file).read_text().splitlines()[number - 1].strip()
        print(f"{file}:{number}: {text}\n    {errors.get((file, number), 'missed')}")
    total = len(marks.expected)
    print(f"{name}: finds {total - len(missed)} of {total} marked errors, and {len(false)} false")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checkout", type=Path)
    parser.add_argument("--misses", action="store_true", help="list each miss and false error")
    parser.add_argument("--pyright", action="store_true", help="score pyright too")
    options = parser.parse_args()
    # A module's own stub sorts after its source, and so replaces it.
    files = sorted((options.checkout / "conformance" / "tests").glob("*.py*"))
    tests = {f"{file.stem}.pyi": file.read_text() for file in files}
    stubs = {name: declarations.as_stub(text) for name, text in tests.items()}
    marks = surviving_marks(tests, stubs)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, "stubs")
        folder.mkdir()
        for name, text in stubs.items():
            (folder / name).write_text(text)
        score("check", errors_of_check(folder), marks, folder, options.misses)
        if options.pyright:
            score("pyright", errors_of_pyright(folder), marks, folder, options.misses)


if __name__ == "__main__":
    main()
