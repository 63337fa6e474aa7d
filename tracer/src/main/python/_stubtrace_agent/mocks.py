"""What the agent knows of `unittest.mock`, its backport, and pytest's `monkeypatch`."""

from __future__ import annotations

from .introspection import class_of, module_name, module_of, mro_of, qualname_of, read_locals, text
from .planted import is_atom

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from types import FrameType

    # Reads, from the frame of a function that is returning, the value that it has put in place.
    # None if there is nothing to plant.
    SetterReader = Callable[[FrameType], object]

_MOCK = ("unittest.mock", "mock.mock")
_MONKEYPATCH = ("_pytest.monkeypatch",)
_PLANTED_WHEN_CALLED = ("return_value", "side_effect")


def is_mock(cls: type) -> bool:
    return any(
        qualname_of(base) == "NonCallableMock" and module_of(base) in _MOCK for base in mro_of(cls)
    )


def answers_for_mock(frame: FrameType) -> bool:
    """Every call of a mock gets its result from this method, awaited or not."""
    return frame.f_code.co_name == "_execute_mock_call" and module_name(frame.f_globals) in _MOCK


def setter_reader(frame: FrameType) -> SetterReader | None:
    modules, reader = _SETTERS.get(frame.f_code.co_name, ((), None))
    return reader if modules and module_name(frame.f_globals) in modules else None


def _mock_attribute(frame: FrameType) -> object:
    caller = frame.f_back or frame
    if module_name(caller.f_globals) in _MOCK and caller.f_code.co_name != "configure_mock":
        return None  # The mock is keeping its books.
    name, value = read_locals(frame, ["name", "value"])
    return None if text(name) in _PLANTED_WHEN_CALLED else value


def _replacement(new: str, old: str) -> SetterReader:
    def read(frame: FrameType) -> object:
        value, original = read_locals(frame, [new, old])
        # One number in place of another misleads nobody, and equal ones elsewhere stay evidence.
        return None if is_atom(value) and class_of(value) is class_of(original) else value

    return read


def _local(name: str) -> SetterReader:
    return lambda frame: read_locals(frame, [name])[0]


_SETTERS: dict[str, tuple[tuple[str, ...], SetterReader]] = {
    "__setattr__": (_MOCK, _mock_attribute),
    "__enter__": (_MOCK, _replacement("new_attr", "original")),
    "_patch_dict": (_MOCK, _local("values")),
    "setattr": (_MONKEYPATCH, _replacement("value", "oldval")),
    "setitem": (_MONKEYPATCH, _local("value")),
}
