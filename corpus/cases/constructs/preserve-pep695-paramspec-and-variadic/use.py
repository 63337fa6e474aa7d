# Parameter specifications, variadics, constraints and a recursive alias in the new syntax.
from typing import assert_type
from lib import Job, doubled, height, tagged


def resize(width: int, *, keep: bool) -> float: ...


def client(row: tuple[bytes, float], data: bytes) -> None:
    job = Job(resize)
    assert_type(job.run(1, keep=True), float)
    assert_type(job.overdue(1), bool)
    assert_type(tagged("a", row), tuple[str, bytes, float])
    assert_type(doubled(data), bytes)
    assert_type(height([[[1]], 2]), int)
    job.run(1)  # E
    doubled(1)  # E
    height(["leaf"])  # E
