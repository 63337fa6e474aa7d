"""Compares the annotations from a default run with those from `--exhaustive`.

usage: sampling.py [--more] [--misses] [SUBJECT...]
"""

import argparse
import ast
import shutil
import tempfile
from collections.abc import Sequence
from pathlib import Path

import accuracy
import checkouts
import generator
import signatures
import subjects

Annotations = dict[signatures.Slot, signatures.Type]


def read(project: Path, stubs: Path) -> Annotations:
    sources = signatures.parse_tree(project, ".py").values()
    nodes = (node for tree in sources for node in ast.walk(tree))
    classes = {node.name for node in nodes if isinstance(node, ast.ClassDef)}
    trees = signatures.parse_tree(stubs, ".pyi")
    return signatures.annotations(trees, signatures.Vocabulary(list(trees.values()), classes))


def annotations(name: str, root: Path, options: list[str]) -> Annotations:
    project, stubs = root / "project", root / "stubs"
    if Path(name).is_dir():
        subject = checkouts.lay_out(Path(name), project, root / "truth")
    else:
        subject = subjects.lay_out(name, project, root / "truth")
    generator.generate(project, subject.module, [*options, *subject.test_arguments], stubs)
    found = read(project, stubs)
    shutil.rmtree(root)
    return found


def differences(sampled: Annotations, exhaustive: Annotations) -> list[str]:
    def show(found: Annotations, slot: signatures.Slot) -> str:
        return signatures.show(found.get(slot, signatures.ANY))

    return [
        f"{' '.join(slot)}: {show(sampled, slot)}  <>  {show(exhaustive, slot)}"
        for slot in exhaustive
        if sampled.get(slot) != exhaustive[slot]
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("subjects", nargs="*", help="h11, standard modules, or checkouts")
    parser.add_argument("--more", action="store_true", help="measure the second set")
    parser.add_argument("--misses", action="store_true", help="print each slot that differs")
    options = parser.parse_args()
    default = accuracy.MORE_SUBJECTS if options.more else accuracy.SUBJECTS
    names: Sequence[str] = options.subjects or default
    slots = differing = 0
    with tempfile.TemporaryDirectory() as scratch:
        for name in names:
            exhaustive = annotations(name, Path(scratch, "subject"), ["--exhaustive"])
            misses = differences(annotations(name, Path(scratch, "subject"), []), exhaustive)
            slots, differing = slots + len(exhaustive), differing + len(misses)
            print(f"{Path(name).name:15} slots {len(exhaustive):4}  differ {len(misses):2}")
            for miss in misses if options.misses else ():
                print(f"  {miss}")
    print(f"{'all':15} slots {slots:4}  differ {differing:2}  equal {1 - differing / slots:.1%}")


if __name__ == "__main__":
    main()
