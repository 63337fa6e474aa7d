import re
from typing import ClassVar, Final
WORD: Final[re.Pattern[str]]
BLOCK_SIZE: Final[int]
verbose: bool
def toggle() -> None: ...
class Job:
    started: ClassVar[int]
    retries: int
    id: int
    def __init__(self, command: str) -> None: ...
