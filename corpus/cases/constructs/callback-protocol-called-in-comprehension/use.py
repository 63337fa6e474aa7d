# The callback gets keyword arguments, and its result is used.
from typing import assert_type
from lib import Gallery


def fitting(file: str, *, crop: bool, width: int) -> bytes: ...


def renamed(file: str, size: int, crop: bool) -> bytes: ...


def textual(file: str, width: int, crop: bool) -> str: ...


gallery = Gallery("a")
assert_type(gallery.thumbnails(1, fitting), bytes)
gallery.thumbnails(1, renamed)  # E
gallery.thumbnails(1, textual)  # E
