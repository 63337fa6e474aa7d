"""Times traced against plain Jython, whole process, in turn; prints the ratios of the medians.

usage: jython_overhead.py [--only WORD] [--runs N]
"""

import argparse
import os
import shutil
import statistics
import tempfile
import time
import zipfile
from pathlib import Path

import generator

JAR = Path(os.environ.get("STUBTRACE_JAR", generator.CHECKOUT / "cli/target/stubtrace.jar"))
JYTHON = "dev/stubtrace/cli/jython/jython-stubtrace.jar"
TRACED = [generator.STUBTRACE, "run", "--jython"]
LEGACY = generator.CHECKOUT / "corpus/samples/legacy"
STOCK = """
from stockroom import *
from stockroom import money
products = [Product('P%d' % n, u'part', Money(n)) for n in range(500)]
ledger = Ledger(Catalog(products))
"""
HOT_LOOPS = {
    "arithmetic": "for n in xrange(30000): money.total(Money(n).split(100))",
    "ledger": "for n in xrange(600000): ledger.receive('P%d' % (n % 500), 1)",
    "generators": "for n in xrange(10000): ledger.catalog.search(lambda each: each.available)",
}


def workloads() -> dict[str, list[str]]:
    hot = {f"hot {name}": [f"{name}_loop.py"] for name in HOT_LOOPS}
    return {"test suite": ["-m", "unittest", "discover"], **hot}


def plain_jython(folder: str) -> list[str]:
    """The Jython that stubtrace carries, started without stubtrace."""
    with zipfile.ZipFile(JAR) as stubtrace:
        return ["java", "-Xss8m", "-jar", stubtrace.extract(JYTHON, folder), "-B"]


def seconds(command: list[str]) -> tuple[float, float]:
    """Wall time and processor time in a fresh copy of the legacy sample."""
    with tempfile.TemporaryDirectory() as scratch:
        project = shutil.copytree(LEGACY, Path(scratch, "project"))
        for name, loop in HOT_LOOPS.items():
            (project / f"{name}_loop.py").write_text(f"{STOCK}{loop}\n")
        start, before = time.perf_counter(), os.times()
        outcome = generator.run(command, project)
        end, after = time.perf_counter(), os.times()
    if outcome.returncode != 0:
        raise SystemExit(f"{command[-1]}: exit {outcome.returncode}: {outcome.stderr[-300:]}")
    user = after.children_user - before.children_user
    return end - start, user + after.children_system - before.children_system


def medians(runs: list[tuple[float, float]]) -> tuple[float, float]:
    return statistics.median(run[0] for run in runs), statistics.median(run[1] for run in runs)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", default="", help="run the workloads whose name holds this word")
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    generator.run([generator.STUBTRACE, "--version"], LEGACY)  # Builds the jar if need be.
    with tempfile.TemporaryDirectory() as scratch:
        compare(plain_jython(scratch), options.only, options.runs)


def compare(jython: list[str], only: str, runs: int) -> None:
    ratios: list[float] = []
    for name, program in workloads().items():
        if only not in name:
            continue
        pairs = [(seconds(jython + program), seconds(TRACED + program)) for _ in range(runs)]
        plain, plain_processor = medians([pair[0] for pair in pairs])
        traced, traced_processor = medians([pair[1] for pair in pairs])
        ratios.append(traced / plain)
        print(
            f"{name:15} plain {plain:5.2f} s  traced {traced:5.2f} s  {ratios[-1]:.2f}x"
            f"  (processor time {traced_processor / plain_processor:.2f}x)"
        )
    print(f"geometric mean {statistics.geometric_mean(ratios):.2f}x")


if __name__ == "__main__":
    main()
