# Subclasses at two depths are stored and used through their abstract base.
from typing import assert_type
from lib import Effect, Pedalboard


class Echo(Effect):
    def apply(self, level: float) -> float: ...


board = Pedalboard(Echo())
board.plug(Echo())
first: Effect = board.effects[0]
assert_type(board.play(0.5), float)
board.plug("echo")  # E
Effect()  # E
