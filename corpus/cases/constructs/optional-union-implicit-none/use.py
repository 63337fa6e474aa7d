# Unions from a conditional expression, from falling off the end and from an except clause.
from pathlib import PurePath
from typing import assert_type
from lib import Archive


def client(place: str | PurePath, password: str | None) -> None:
    archive = Archive(place, password)
    assert_type(archive.year(), int | None)
    assert_type(archive.volume(), int | str)
    Archive(None)  # E
    Archive(place, 1234)  # E
