from typing import Any

from dependency import Node

class Leaf(Node):
    def index(self) -> int: ...  # type: ignore[override]

class Dial:
    @property
    def level(self) -> int: ...
    @level.setter
    def level(self, value: int) -> None: ...

class Knob(Dial):
    @property  # type: ignore[override]
    def level(self) -> int: ...  # type: ignore[override]
    @level.setter
    def level(self, level: int) -> None: ...  # type: ignore[override]
    def turn(*steps: Any) -> int: ...
