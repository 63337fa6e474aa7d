# Only the members used are required, also those reached through an alias.
from typing import assert_type
from lib import gather


class Tape:
    def fetch(self, size: int) -> bytes: ...

    def release(self) -> None: ...


class Leaky:
    def fetch(self, size: int) -> bytes: ...


class Empty:
    def release(self) -> None: ...


assert_type(gather(Tape(), 1), bytes)
gather(Leaky(), 1)  # E
gather(Empty(), 1)  # E
