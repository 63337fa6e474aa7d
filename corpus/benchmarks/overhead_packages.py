"""Times the pytest suites of real packages as whole processes, traced and untraced in turn.

usage: overhead_packages.py CHECKOUT...
"""

import argparse
import shutil
import statistics
import sys
import tempfile
import time
from pathlib import Path

import checkouts
import generator

RUNS = 3


def seconds(command: list[str], project: Path) -> float:
    """A test may fail, as long as it runs."""
    shutil.rmtree(project / ".stubtrace", ignore_errors=True)
    started = time.monotonic()
    generator.run(command, project)
    return time.monotonic() - started


def slowdown(checkout: Path) -> float:
    with tempfile.TemporaryDirectory() as scratch:
        project = Path(scratch, "project")
        arguments = checkouts.lay_out(checkout, project, Path(scratch, "truth")).test_arguments
        plain = [sys.executable, *arguments]
        tracing = [generator.STUBTRACE, "run", *generator.CPYTHON, *arguments]
        pairs = [(seconds(plain, project), seconds(tracing, project)) for _ in range(RUNS)]
    untraced, traced = min(pair[0] for pair in pairs), min(pair[1] for pair in pairs)
    print(f"{checkout.name:14} untraced {untraced:5.2f} s  traced {traced / untraced:.2f}x")
    return traced / untraced


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checkouts", nargs="+", type=Path)
    ratios = [slowdown(checkout) for checkout in parser.parse_args().checkouts]
    print(f"geometric mean {statistics.geometric_mean(ratios):.2f}x")


if __name__ == "__main__":
    main()
