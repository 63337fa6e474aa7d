# Constants bound once are Final; a counter written only through cls is a ClassVar.
from typing import assert_type
from lib import BLOCK_SIZE, WORD, Job, verbose

size: int = BLOCK_SIZE
assert_type(WORD.pattern, str)
verbose = True
Job.started = 0
job = Job("a")
job.retries = 9
BLOCK_SIZE = 16  # E
job.started = 0  # E
