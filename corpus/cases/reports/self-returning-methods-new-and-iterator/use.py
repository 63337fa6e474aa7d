# __new__, __iter__, an in-place operator and a delegating method follow the receiver.
from typing import assert_type
import lib


class Reel(lib.Tape): ...


reel = Reel(1)
reel += 2
assert_type(reel, Reel)
assert_type(iter(reel), Reel)
assert_type(reel.padded(), Reel)
assert_type(reel.if_loaded(), Reel | None)
lib.Tape(1).padded().laps()  # E
