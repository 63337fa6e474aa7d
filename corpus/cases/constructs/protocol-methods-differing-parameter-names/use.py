# A collaborator is stored by the constructor, and its methods are called elsewhere.
from typing import assert_type
from lib import Backup


class Cloud:
    def has(self, path: str) -> bool: ...

    def save(self, path: str, content: bytes) -> None: ...


class ReadOnly:
    def has(self, path: str) -> bool: ...


class TextOnly:
    def has(self, path: str) -> bool: ...

    def save(self, path: str, content: str) -> None: ...


assert_type(Backup(Cloud()).keep("a", "b"), bool)
Backup(ReadOnly())  # E
Backup(TextOnly())  # E
