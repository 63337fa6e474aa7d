"""Applies annotations to real libraries and to every case, and looks for what that changed."""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import accuracy
import generator
import pyright
import subjects

CASES = generator.CHECKOUT / "corpus" / "cases"
PRINT_VERSION = "import sys; print(*sys.version_info[:2], sep='.')"

# A syntax error has no rule.
MALFORMED = {
    "",
    "reportInvalidTypeArguments",
    "reportInvalidTypeForm",
    "reportMissingImports",
    "reportUnboundVariable",
    "reportUndefinedVariable",
}


class Job(NamedTuple):
    project: Path
    module: str
    arguments: list[str]
    host: list[str]
    is_suite: bool

    def behaviour(self) -> object:
        if self.host == ["--jython"]:
            run = self.stubtrace("run", "--jython", "--traces", ".unused", *self.arguments)
        else:
            run = generator.run([self.host[1], *self.arguments], self.project)
        return accuracy.outcome(run) if self.is_suite else (run.returncode, run.stdout)

    def stubtrace(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        return generator.run([generator.STUBTRACE, *arguments], self.project)

    def copy_library(self, folder: Path) -> None:
        target = folder / self.project.name
        target.mkdir(parents=True)
        if (self.project / self.module).is_dir():
            ignored = shutil.ignore_patterns("tests")
            shutil.copytree(self.project / self.module, target / self.module, ignore=ignored)
        else:
            shutil.copy(self.project / f"{self.module}.py", target)


def library_jobs(names: list[str], root: Path) -> Iterator[Job]:
    for name in names:
        project = root / "projects" / name
        subject = subjects.lay_out(name, project, root / "truth" / name)
        yield Job(project, subject.module, subject.test_arguments, generator.CPYTHON, True)


def case_jobs(python: str, root: Path) -> Iterator[Job]:
    """The cases that run on this interpreter, and those that run on Jython."""
    for drive in sorted(CASES.rglob("drive.py")):
        case = drive.parent
        project = root / "projects" / case.name
        shutil.copytree(case, project, ignore=shutil.ignore_patterns("reference", "use.py"))
        if case.parent.name == "python2":
            yield Job(project, "lib", ["drive.py"], ["--jython"], False)
        elif generator.run([python, "drive.py"], project).returncode == 0:
            yield Job(project, "lib", ["drive.py"], ["--python", python], False)


def measure(job: Job, root: Path) -> Counter[str]:
    expected = job.behaviour()
    job.copy_library(root / "before")
    job.stubtrace("run", *job.host, *job.arguments)
    applied = job.stubtrace("apply", job.module)
    job.copy_library(root / "after")
    added = re.search(r"added (\d+) annotation", applied.stderr)
    faults = {
        "failed": applied.returncode != 0,
        "runs changed": job.behaviour() != expected,
        "second run differs": job.stubtrace("apply", "--diff", job.module).stdout != "",
    }
    for fault in filter(faults.get, faults):
        print(f"{job.project.name}: {fault} {applied.stderr[-300:]}")
    counts = Counter({"subjects": 1, "annotations": int(added[1]) if added else 0})
    counts.update({"skipped": applied.stderr.count(": skipped "), **faults})
    return counts


def new_errors(root: Path, version: str) -> list[pyright.Error]:
    """Lines move, so an error is known by its file and its message."""
    before = pyright.errors_below(root / "before", version)
    known = Counter((error.file, error.message) for error in before)
    found: list[pyright.Error] = []
    for error in pyright.errors_below(root / "after", version):
        known[error.file, error.message] -= 1
        if known[error.file, error.message] < 0:
            found.append(error)
    return found


def report(title: str, jobs: Iterator[Job], root: Path, python: str, show_all: bool) -> None:
    counts = Counter[str]()
    for job in jobs:
        counts.update(measure(job, root))
    version = generator.run([python, "-c", PRINT_VERSION], root)
    counts.update({"malformed": 0, "other new errors": 0})
    for error in new_errors(root, version.stdout.strip()):
        counts["malformed" if error.rule in MALFORMED else "other new errors"] += 1
        if show_all or error.rule in MALFORMED:
            print(f"{error.file}:{error.line}: {error.message} [{error.rule}]")
    print(f"{title}: " + ", ".join(f"{key} {count:d}" for key, count in counts.items()))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("libraries", nargs="*", help="default: those of accuracy.py")
    parser.add_argument("--more", action="store_true", help="the second set of accuracy.py")
    parser.add_argument("--cases", metavar="PYTHON", help="the cases instead, on this interpreter")
    parser.add_argument("--keep", type=Path, help="a new folder for the annotated projects")
    parser.add_argument("--errors", action="store_true", help="print every new error of pyright's")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        root = (options.keep or Path(scratch)).resolve()
        if options.cases:
            report("cases", case_jobs(options.cases, root), root, options.cases, options.errors)
        else:
            names = accuracy.MORE_SUBJECTS if options.more else accuracy.SUBJECTS
            jobs = library_jobs(options.libraries or list(names), root)
            report("libraries", jobs, root, sys.executable, options.errors)


if __name__ == "__main__":
    main()
