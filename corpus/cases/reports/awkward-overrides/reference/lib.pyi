from typing import Any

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
