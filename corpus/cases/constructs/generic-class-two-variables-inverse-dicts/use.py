# A two-way table: both types vary between instances, and each is a key and a value.
from datetime import date
from pathlib import Path
from typing import assert_type
from lib import Glossary


def client(day: date, path: Path) -> None:
    diary = Glossary(day, path)
    diary[day] = path
    assert_type(diary[day], Path)
    assert_type(diary.term_for(path), date | None)
    assert_type(diary.meanings(), list[Path])
    diary[path] = path  # E
    diary[day] = day  # E
