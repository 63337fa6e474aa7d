# Seven exception classes collapse to their library base.
from typing import assert_type
from lib import Failure, Journal, from_status


class Late(Failure): ...


assert_type(Journal().record(Late()), int)
assert_type(from_status(1).code(), int)
assert_type(Journal().entries, list[Failure])
Journal().record(ValueError())  # E
