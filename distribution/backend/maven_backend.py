"""The PEP 517 build back end. It hands the work to Maven, and so needs no other Python package."""

from __future__ import annotations

import os
import shutil
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
INPUTS = ("pom.xml", "*/pom.xml", "package-lock.json", "*/src/main/**/*")
TOOLS = {"mvn": "Maven 3.8 or later, with a JDK 17 or later", "npm": "Node.js"}


class UnsupportedOperation(Exception):
    """Tells a front end to build the wheel straight from the checkout."""


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("stubtrace has no source distribution; build the wheel")


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None
) -> str:
    wheel = _current_wheel() or _build()
    shutil.copy(wheel, wheel_directory)
    return wheel.name


def _newest_wheel() -> Path | None:
    wheels = (ROOT / "distribution" / "target").glob("*.whl")
    return max(wheels, key=_modified, default=None)


def _current_wheel() -> Path | None:
    inputs = (path for pattern in INPUTS for path in ROOT.glob(pattern) if path.is_file())
    changed = max(_modified(path) for path in inputs if path.suffix != ".pyc")
    wheel = _newest_wheel()
    return wheel if wheel and _modified(wheel) >= changed else None


def _modified(path: Path) -> float:
    return path.stat().st_mtime


def _build() -> Path:
    tools = {name: _find(name) for name in TOOLS}
    options = ["-B", "-q", "-Dmaven.test.skip", "-pl", "distribution", "-am"]
    build = subprocess.run(
        [tools["mvn"], *options, "package"],
        cwd=ROOT,
        env={**os.environ, "LC_ALL": "C.UTF-8"},  # for Java to read any folder's name
        stdin=subprocess.DEVNULL,
    )
    wheel = _newest_wheel()
    if build.returncode != 0 or wheel is None:
        raise SystemExit("error: the build, which needs a JDK 17 or later, failed; see above")
    return wheel


def _find(tool: str) -> str:
    found = shutil.which(tool)
    if found is None:
        raise SystemExit(f"error: building stubtrace needs {tool}; install {TOOLS[tool]}")
    return found
