"""Retrains the confidence of inferred types, and scores it on packages that each fold left out.

usage: train.py [--typeshed CHECKOUT] [--keep DIR] CHECKOUT...

Each checkout is traced as in holdout.py, and so is each standard module of accuracy.py. Projects
that --keep already holds are not traced again. The interpreter that runs this needs LightGBM,
CPython's own tests, pytest, and whatever the packages and their tests import.
"""

import argparse
import json
import math
import subprocess
import tempfile
import zlib
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from statistics import fmean

import accuracy
import generator
import holdout
import subjects
from boosting import Candidate, Model
from labels import Reference

JAR = generator.CHECKOUT / "cli/target/stubtrace.jar"
WEIGHTS = (
    generator.CHECKOUT / "inferrer/src/main/resources/dev/stubtrace/inferrer/confidence/weights.txt"
)
STANDARD_MODULES = [name for name in accuracy.SUBJECTS + accuracy.MORE_SUBJECTS if name != "h11"]
FOLDS = 4

Choice = list[Candidate]  # the candidates for one annotation, the preferred one first


def trace(name: str, lay_out: Callable[[Path, Path], subjects.Subject], root: Path) -> Path:
    project = root / "projects" / name
    if not project.exists():
        subject = lay_out(project, root / "truth" / name)
        command = [generator.STUBTRACE, "run", *generator.CPYTHON, *subject.test_arguments]
        generator.run(command, project)
    return project


def trace_all(checkouts: list[Path], root: Path, typeshed: Path | None) -> list[Path]:
    def lay_out(checkout: Path, project: Path, truth: Path) -> subjects.Subject:
        return holdout.prepare(checkout.resolve(), project, truth, typeshed).subject

    jobs = {checkout.name: partial(lay_out, checkout) for checkout in checkouts}
    jobs |= {f"stdlib-{name}": partial(subjects.lay_out, name) for name in STANDARD_MODULES}
    with ThreadPoolExecutor(2) as pool:
        return list(pool.map(partial(trace, root=root), jobs, jobs.values()))


def exported(projects: list[Path]) -> list[str]:
    subprocess.run([generator.STUBTRACE, "--version"], check=True)  # It builds the jar.
    command = ["java", "-Xss64m", "-cp", str(JAR), "dev.stubtrace.cli.TrainingExamples"]
    return subprocess.check_output([*command, *map(str, projects)], text=True).splitlines()


def labelled(lines: list[str]) -> tuple[list[str], list[Choice]]:
    """Returns the names of the features, and the choices that a maintainer has made too."""
    references: dict[str, Reference] = {}
    examples = [json.loads(line) for line in sorted(set(lines))]
    for project in {Path(example["project"]) for example in examples}:
        references[str(project)] = Reference(project, project.parents[1] / "truth" / project.name)
    judged = [one for one in examples if tuple(one["slot"]) in references[one["project"]].types]
    sizes = Counter(example["project"] for example in judged)
    choices = [
        [
            Candidate(
                example["project"],
                values,
                keys,
                references[example["project"]].label(tuple(example["slot"]), spelled),
                # A large package repeats itself, and has only one team's taste.
                min(1, math.sqrt(100 / sizes[example["project"]])),
            )
            for spelled, values, keys in zip(example["types"], example["values"], example["keys"])
        ]
        for example in judged
    ]
    return examples[0]["names"], choices


def left_out(choices: list[Choice]) -> Iterator[tuple[Candidate, float]]:
    """Yields each preferred candidate, and its confidence by a model that never saw its package."""

    def fold_of(choice: Choice) -> int:
        return zlib.crc32(Path(choice[0].package).name.encode()) % FOLDS

    for fold in range(FOLDS):
        model = Model([one for choice in choices if fold_of(choice) != fold for one in choice])
        preferred = [choice[0] for choice in choices if fold_of(choice) == fold]
        yield from zip(preferred, model.confidences(preferred))


def print_calibration(choices: list[Choice]) -> None:
    judged = [(one, p) for one, p in left_out(choices) if one.label.exact is not None]
    for tenth in range(10):
        if band := [bool(one.label.exact) for one, p in judged if int(10 * p) == tenth]:
            share = len(band) / len(judged)
            print(f"confidence 0.{tenth}: {share:6.1%} of the types, {fmean(band):6.1%} exact")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checkouts", nargs="+", type=Path)
    parser.add_argument("--typeshed", type=Path, help="a checkout of python/typeshed")
    parser.add_argument("--keep", type=Path, help="a folder for the traced projects")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        root = (options.keep or Path(scratch)).resolve()
        names, choices = labelled(exported(trace_all(options.checkouts, root, options.typeshed)))
    print_calibration(choices)
    lines = Model([one for choice in choices for one in choice]).lines(names)
    draft = WEIGHTS.with_suffix(".new")
    draft.write_text("".join(f"{line}\n" for line in lines))
    draft.replace(WEIGHTS)


if __name__ == "__main__":
    main()
