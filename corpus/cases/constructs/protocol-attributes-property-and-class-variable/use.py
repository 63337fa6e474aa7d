# Members read here or in a helper are required; written ones must be settable.
from dataclasses import dataclass
from typing import assert_type
from lib import captions, invalidate


@dataclass(frozen=True)
class Icon:
    name: str
    width: int
    stale: bool


@dataclass
class Page:
    name: str
    stale: bool


assert_type(captions([Icon("a", 1, False)]), list[str])
invalidate(Page("a", False))
captions([Page("a", False)])  # E
invalidate(Icon("a", 1, False))  # E
