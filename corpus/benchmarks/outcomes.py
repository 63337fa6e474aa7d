"""Runs the pytest suites of real packages untraced and traced, and compares each test's outcome.

usage: outcomes.py CHECKOUT...
"""

import argparse
import shutil
import tempfile
from pathlib import Path
from xml.etree import ElementTree

import checkouts
import generator

VERDICTS = ("failure", "error", "skipped")


def read(report: Path) -> dict[str, str]:
    """Empty if pytest did not get as far as its report."""
    cases = ElementTree.parse(report).findall(".//testcase") if report.exists() else []
    return {
        f"{case.get('classname')}::{case.get('name')}": next(
            (part.tag for part in case if part.tag in VERDICTS), "passed"
        )
        for case in cases
    }


def outcomes(checkout: Path, root: Path, is_traced: bool) -> dict[str, str]:
    project, report = root / "project", root / "report.xml"
    subject = checkouts.lay_out(checkout, project, root / "truth")
    arguments = [*subject.test_arguments, f"--junitxml={report}"]
    if is_traced:
        generator.run([generator.STUBTRACE, "run", *generator.CPYTHON, *arguments], project)
    else:
        generator.untraced(project, arguments)
    found = read(report)
    shutil.rmtree(root)
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checkouts", nargs="+", type=Path)
    tests = changed = 0
    with tempfile.TemporaryDirectory() as scratch:
        for checkout in parser.parse_args().checkouts:
            plain, traced = (outcomes(checkout, Path(scratch, "run"), on) for on in (False, True))
            differing = [name for name in plain | traced if plain.get(name) != traced.get(name)]
            counts = f"tests {len(plain):5}  passed {list(plain.values()).count('passed'):5}"
            print(f"{checkout.name:20} {counts}  changed {len(differing)}")
            for name in differing:
                print(f"  {name}: {plain.get(name)}, and traced {traced.get(name)}")
            tests, changed = tests + len(plain), changed + len(differing)
    print(f"{'all':20} tests {tests:5}  changed {changed}")


if __name__ == "__main__":
    main()
