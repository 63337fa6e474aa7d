"""Times whole processes, traced against untraced, and prints the ratios of the medians.

On Python 3.11 and older the baseline runs under an empty profile hook, since any tracer pays that.

usage: overhead.py [--only WORD] [--rounds N] [--runs N] [--cpu]
"""

import argparse
import os
import shutil
import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import generator
import subjects

SUITES = ("argparse", "calendar", "configparser", "difflib", "ipaddress", "optparse", "plistlib")
HOT_LOOPS = {
    "fractions": "sum(lib.Fraction(1, n) * lib.Fraction(n, 7) for n in range(1, 8000))",
    "ipaddress": "[str(a) for a in lib.ip_network('10.0.0.0/19').hosts() if a.is_private]",
    "pprint": "lib.pformat([{'id': n, 'tags': [str(n)] * 30} for n in range(500)])",
}
TRACED = [generator.STUBTRACE, "run", *generator.CPYTHON, "main.py"]
UNDER_EMPTY_HOOK = """import runpy, sys
def hook(frame, event, value): pass
sys.setprofile(hook)
runpy.run_path("main.py", run_name="__main__")
"""
HAS_MONITORING = hasattr(sys, "monitoring")
BASELINE = [sys.executable, *(["main.py"] if HAS_MONITORING else ["-c", UNDER_EMPTY_HOOK])]


def lay_out_suites(root: Path) -> Path:
    project = root / "suites"
    for name in SUITES:
        subjects.lay_out(name, root / "parts" / name, root / "truth" / name)
        shutil.copytree(root / "parts" / name, project, dirs_exist_ok=True)
    names = ["suites", *(f"test_lib_{name}" for name in SUITES)]
    (project / "main.py").write_text(f"import unittest\nunittest.main(None, argv={names})\n")
    return project


def lay_out_loop(root: Path, name: str, rounds: int) -> Path:
    project = root / f"{name}-{rounds}"
    subjects.lay_out(name, project, root / "truth" / project.name)
    program = f"import lib_{name} as lib\nfor _ in range({rounds}):\n    {HOT_LOOPS[name]}\n"
    (project / "main.py").write_text(program)
    return project


def children_cpu_time() -> float:
    times = os.times()
    return times.children_user + times.children_system


def seconds(command: list[str], project: Path, clock: Callable[[], float]) -> float:
    """Runs in a fresh copy, so that nothing is cached beside the sources."""
    with tempfile.TemporaryDirectory() as scratch:
        copy = shutil.copytree(project, Path(scratch, "project"))
        start = clock()
        outcome = generator.run(command, copy)
        elapsed = clock() - start
    if outcome.returncode != 0:
        raise SystemExit(f"{project.name}: exit {outcome.returncode}: {outcome.stderr[-300:]}")
    return elapsed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", default="", help="run the workloads whose name holds this word")
    parser.add_argument("--rounds", type=int, default=80, help="length of the hot loops")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--cpu", action="store_true", help="compare CPU time, on a busy machine")
    options = parser.parse_args()
    clock = children_cpu_time if options.cpu else time.perf_counter
    baseline = "untraced" if HAS_MONITORING else "empty hook"
    ratios: list[float] = []
    with tempfile.TemporaryDirectory() as scratch:
        projects = {"test suites": lay_out_suites(Path(scratch))}
        for name in HOT_LOOPS:
            projects[f"hot {name}"] = lay_out_loop(Path(scratch), name, options.rounds)
        for name, project in projects.items():
            if options.only not in name:
                continue
            pairs = [
                (seconds(BASELINE, project, clock), seconds(TRACED, project, clock))
                for _ in range(options.runs)
            ]
            plain = statistics.median(first for first, _ in pairs)
            traced = statistics.median(second for _, second in pairs)
            ratios.append(traced / plain)
            print(f"{name:14} {baseline} {plain:5.2f} s  traced {traced:6.2f} s  {ratios[-1]:.2f}x")
    print(f"geometric mean {statistics.geometric_mean(ratios):.2f}x")


if __name__ == "__main__":
    main()
