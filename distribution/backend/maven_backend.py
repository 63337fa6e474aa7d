"""The PEP 517 build back end. It hands the work to Maven, and so needs no other Python package."""

from __future__ import annotations

import io
import os
import shutil
import subprocess
import tarfile
import tempfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[2]
SOURCES = (
    *("LICENSE", "NOTICE", "README.md", "docs/*.md"),
    *("pyproject.toml", "distribution/backend/*.py"),
    *("pom.xml", "*/pom.xml", ".mvn/*", "*/src/main/**/*"),
    *("package.json", "package-lock.json", ".npmrc"),
)
# It holds typeshed. Where it is missing, Maven has npm fetch it.
PYRIGHT = "node_modules/pyright"
TOOLS = {"mvn": "Maven 3.8 or later, with a JDK 17 or later", "npm": "Node.js"}


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    version = ElementTree.parse(ROOT / "pom.xml").findtext("{*}version", "")
    template = (ROOT / "distribution/src/main/dist-info/METADATA").read_bytes()
    metadata = template.replace(b"${project.version}", version.encode())
    name = f"stubtrace-{version}"
    target = Path(sdist_directory, f"{name}.tar.gz")
    draft = target.with_suffix(".draft")
    with tarfile.open(draft, "w:gz", format=tarfile.PAX_FORMAT) as archive:
        for source in _sources():
            archive.add(ROOT / source, f"{name}/{source.as_posix()}")
        entry = tarfile.TarInfo(f"{name}/PKG-INFO")
        entry.size = len(metadata)
        archive.addfile(entry, io.BytesIO(metadata))
    return draft.replace(target).name


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None
) -> str:
    """Builds in a copy of the sources, so that nothing of an earlier build gets into the wheel."""
    tools = {name: _find(name) for name in TOOLS}
    options = ["-B", "-q", "-Dmaven.test.skip", "-Dwheel.platform=false"]
    with tempfile.TemporaryDirectory() as scratch:
        for source in _sources():
            Path(scratch, source).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / source, Path(scratch, source))
        if (ROOT / PYRIGHT).is_dir():
            shutil.copytree(ROOT / PYRIGHT, Path(scratch, PYRIGHT))
        build = subprocess.run(
            [tools["mvn"], *options, "-pl", "distribution", "-am", "package"],
            cwd=scratch,
            env={**os.environ, "LC_ALL": "C.UTF-8"},  # for Java to read any folder's name
            stdin=subprocess.DEVNULL,
        )
        if build.returncode != 0:
            raise SystemExit("error: the build, which needs a JDK 17 or later, failed; see above")
        [wheel] = Path(scratch, "distribution/target").glob("*.whl")
        shutil.copy(wheel, wheel_directory)
    return wheel.name


def _sources() -> list[Path]:
    found = (path for pattern in SOURCES for path in ROOT.glob(pattern) if path.is_file())
    return sorted(path.relative_to(ROOT) for path in found if path.suffix != ".pyc")


def _find(tool: str) -> str:
    found = shutil.which(tool)
    if found is None:
        raise SystemExit(f"error: building stubtrace needs {tool}; install {TOOLS[tool]}")
    return found
