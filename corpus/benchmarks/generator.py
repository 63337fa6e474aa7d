"""Traces a run and writes its stubs. STUBTRACE names another launcher than the checkout's."""

import json
import os
import subprocess
import sys
from pathlib import Path

import signatures

CHECKOUT = Path(__file__).resolve().parents[2]
STUBTRACE = str(Path(os.environ.get("STUBTRACE", CHECKOUT / "stubtrace")).resolve())
CPYTHON = ["--python", sys.executable]
TIME_LIMIT_S = 600
SURE_CONFIDENCE = 0.9
ENVIRONMENT = {**os.environ, "PYTHONHASHSEED": "0"}


def run(command: list[str], project: Path) -> subprocess.CompletedProcess[str]:
    try:
        return subprocess.run(
            command,
            cwd=project,
            env=ENVIRONMENT,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
            timeout=TIME_LIMIT_S,
        )
    except subprocess.TimeoutExpired:
        return subprocess.CompletedProcess(command, 124, "", f"no end in {TIME_LIMIT_S} s")


def untraced(project: Path, arguments: list[str]) -> subprocess.CompletedProcess[str]:
    return run([sys.executable, *arguments], project)


def generate(
    project: Path, module: str, arguments: list[str], out: Path, host: list[str] = CPYTHON
) -> subprocess.CompletedProcess[str]:
    """Returns the traced run."""
    out.mkdir(parents=True, exist_ok=True)
    outcome = run([STUBTRACE, "run", *host, *arguments], project)
    written = run([STUBTRACE, "stub", module, "--out", str(out)], project)
    if written.returncode != 0:
        print(f"{project.name}: stub exited {written.returncode}: {written.stderr[-300:]}")
    return outcome


def sure_slots(project: Path, module: str) -> set[signatures.Slot]:
    """The annotations to which `report --json` gives a high confidence."""
    report = json.loads(run([STUBTRACE, "report", "--json", module], project).stdout or "{}")
    return {
        (".".join(Path(listed["path"]).with_suffix("").parts), function["qualname"], name)
        for listed in report.get("modules", ())
        for function in listed["functions"]
        for name, confidence in function.get("confidence", {}).items()
        if confidence >= SURE_CONFIDENCE
    }
