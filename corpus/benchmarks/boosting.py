"""Learns the weights of the confidence model, in the format that `ConfidenceModel` reads."""

import importlib
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from statistics import fmean
from typing import Any, NamedTuple

from labels import Label

# Only training needs these two, so the type checker is not to look for them.
lightgbm: Any = importlib.import_module("lightgbm")
numpy: Any = importlib.import_module("numpy")

FEWEST_PACKAGES = 4  # A key that fewer packages have would tell of those, and not of Python.
UNLISTED = (-1.0, -1.0, -1.0)
TREES = 250
SETTINGS = {
    "objective": "binary",
    "learning_rate": 0.06,
    "num_leaves": 24,
    "min_data_in_leaf": 60,
    "feature_fraction": 0.4,
    "lambda_l2": 10,
    "use_missing": False,
    "deterministic": True,
    "seed": 1,
    "verbose": -1,
}


class Candidate(NamedTuple):
    package: str
    values: list[float]
    keys: list[str]
    label: Label
    weight: float


class KeyStatistics:
    """How often the candidates with a key were exact, and strict. Each package has one vote."""

    def __init__(self, candidates: Iterable[Candidate]) -> None:
        labels: dict[tuple[str, str], list[Label]] = defaultdict(list)
        for candidate in candidates:
            for key in candidate.keys:
                labels[key, candidate.package].append(candidate.label)
        self.votes: dict[str, dict[str, tuple[float, float]]] = defaultdict(dict)
        for (key, package), own in labels.items():
            self.votes[key][package] = (
                fmean([one.exact for one in own if one.exact is not None] or [0]),
                fmean(one.strict for one in own),
            )
        self.totals = {
            key: (len(votes), *map(sum, zip(*votes.values()))) for key, votes in self.votes.items()
        }

    def of(self, key: str, without: str = "") -> tuple[float, float, float]:
        """A package is left out of its own rows, as a user's will be."""
        count, exact, strict = self.totals.get(key, (0, 0, 0))
        if own := self.votes.get(key, {}).get(without):
            count, exact, strict = count - 1, exact - own[0], strict - own[1]
        if count < FEWEST_PACKAGES:
            return UNLISTED
        # Coarse figures keep the trees from reading a package's own vote off what is left.
        return 2 ** (count.bit_length() - 1), round(exact / count, 1), round(strict / count, 1)


class Model:
    def __init__(self, candidates: list[Candidate]) -> None:
        self.statistics = KeyStatistics(candidates)
        judged = [one for one in candidates if one.label.exact is not None]
        self.exact = self.boost(judged, lambda label: bool(label.exact))
        self.strict = self.boost(candidates, lambda label: label.strict)

    def rows(self, candidates: list[Candidate]) -> Any:
        def row(one: Candidate) -> list[float]:
            statistics = [self.statistics.of(key, one.package) for key in one.keys]
            return [*one.values, *(number for numbers in statistics for number in numbers)]

        return numpy.array(list(map(row, candidates)))

    def boost(self, candidates: list[Candidate], target: Callable[[Label], bool]) -> Any:
        data = lightgbm.Dataset(
            self.rows(candidates),
            [target(one.label) for one in candidates],
            weight=[one.weight for one in candidates],
        )
        return lightgbm.train(SETTINGS, data, TREES)

    def confidences(self, candidates: list[Candidate]) -> list[float]:
        return list(self.exact.predict(self.rows(candidates)))

    def lines(self, names: list[str]) -> Iterator[str]:
        yield " ".join(["features", *names])
        for key in sorted(self.statistics.totals):
            if (numbers := self.statistics.of(key)) != UNLISTED:
                yield " ".join(["key", key, *(f"{number:g}" for number in numbers)])
        for kind, booster in (("exact", self.exact), ("strict", self.strict)):
            for tree in booster.dump_model()["tree_info"]:
                yield " ".join([kind, *preorder(tree["tree_structure"])])


def preorder(node: dict[str, Any]) -> Iterator[str]:
    if "leaf_value" in node:
        yield f"{node['leaf_value']:.3f}"
    else:
        yield f"{node['split_feature']}:{node['threshold']:.4g}"
        yield from preorder(node["left_child"])
        yield from preorder(node["right_child"])
