"""Compares the traced program's peak memory and the trace's size at ten times the calls."""

import tempfile
from pathlib import Path

import generator
import overhead

ROUNDS = (8, 80)
REPORT_MEMORY = """
import re
print(re.findall(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[0])
"""


def measure(root: Path, name: str, rounds: int) -> tuple[int, int]:
    """Returns KiB of memory, as Linux reports it, and bytes of trace."""
    project = overhead.lay_out_loop(root, name, rounds)
    with (project / "main.py").open("a") as program:
        program.write(REPORT_MEMORY)
    outcome = generator.run(overhead.TRACED, project)
    outcome.check_returncode()
    size = sum(file.stat().st_size for file in (project / ".stubtrace").glob("*.jsonl"))
    return int(outcome.stdout), size


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        for name in overhead.HOT_LOOPS:
            (memory, size), (more_memory, more_size) = (
                measure(Path(scratch), name, rounds) for rounds in ROUNDS
            )
            print(
                f"{name:10} memory {memory} KiB {more_memory / memory - 1:+.1%}"
                f"  trace {size} bytes {more_size / size - 1:+.1%}"
            )


if __name__ == "__main__":
    main()
