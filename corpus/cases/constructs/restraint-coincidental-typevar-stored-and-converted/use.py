# Results matched the arguments' types in the run, but they are other values.
from typing import assert_type
from lib import Preferences, tidy


def client(preferences: Preferences, word: str, words: list[str]) -> None:
    assert_type(preferences.swap("size", word), int | str)
    preferences.swap("size", word).upper()  # E
    tidy(words)[0].upper()  # E
