# Type variables link callbacks to an accumulator, to items and to each other.
from datetime import date
from pathlib import Path
from typing import assert_type
from lib import compose, first_where, fold


def descend(folder: Path, day: date) -> Path: ...


def is_holiday(day: date) -> bool: ...


def modified(file: Path) -> date: ...


def client(root: Path, days: list[date], files: list[Path]) -> None:
    assert_type(fold(descend, root, days), Path)
    assert_type(first_where(days, is_holiday), date | None)
    assert_type(compose(is_holiday, modified)(root), bool)
    fold(descend, root, files)  # E
    first_where(files, is_holiday)  # E
    compose(modified, is_holiday)  # E
