"""Jobs and what became of them."""

import enum
from dataclasses import dataclass


class State(enum.Enum):
    DONE = "done"
    FAILED = "failed"
    SKIPPED = "skipped"


class Job:
    def __init__(self, name, action, *, needs=(), timeout=None):
        self.name = name
        self.action = action
        self.needs = tuple(needs)
        self.timeout = timeout


@dataclass(frozen=True)
class Result:
    job: str
    state: State
    error: "Exception | None" = None

    @property
    def ok(self):
        return self.state is State.DONE

    def as_json(self):
        entry = {"job": self.job, "ok": self.ok}
        if self.error is not None:
            entry["error"] = str(self.error)
        return entry
