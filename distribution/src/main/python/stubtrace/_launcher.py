"""The `stubtrace` command: finds Java and hands over to the jar."""

from __future__ import annotations

import os
import re
import shutil
import signal
import subprocess
import sys
import zlib
from pathlib import Path
from typing import NoReturn

OLDEST_JAVA = 17
HERE = Path(__file__).resolve().parent
JAR = HERE / "stubtrace.jar"


def main() -> NoReturn:
    java = _find_java()
    archive = _archive_for(java)
    if not _is_current(archive, java):
        _check_version(java)
        _write_archive(java, archive)
    terminals = [name for name, stream in (("out", 1), ("err", 2)) if os.isatty(stream)]
    command = [
        java,
        f"@{HERE / 'java.options'}",
        f"-XX:SharedArchiveFile={archive}",
        f"-Dstubtrace.terminals={','.join(terminals)}",
        f"-Dstubtrace.python={_chosen_python()}",
        f"-Dstubtrace.lc_all={os.environ.get('LC_ALL', '')}",
        *os.environ.get("STUBTRACE_JAVA_OPTIONS", "").split(),
        *("-cp", str(JAR), "dev.stubtrace.cli.Main", *sys.argv[1:]),
    ]
    # Java takes the encoding of file names from the locale. A traced program gets its own back.
    environment = {**os.environ, "LC_ALL": "C.UTF-8"}
    if os.name == "posix":
        os.execve(java, command, environment)
    signal.signal(signal.SIGINT, lambda number, frame: None)
    sys.exit(subprocess.run(command, env=environment).returncode)


def _find_java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        _refuse_java(f"JAVA_HOME is {home}, which has no bin/java" if home else "found none")
    return java


def _check_version(java: str) -> None:
    try:
        banner = subprocess.run([java, "-version"], stdin=subprocess.DEVNULL, capture_output=True)
    except OSError as fault:
        _refuse_java(f"{java} does not start: {fault.strerror}")
    found = re.search(rb'version "(?:1\.)?(\d+)', banner.stderr + banner.stdout)
    if found is None:
        _refuse_java(f"{java} does not tell its version")
    if int(found[1]) < OLDEST_JAVA:
        _refuse_java(f"{java} is Java {int(found[1])}")


def _refuse_java(cause: str) -> NoReturn:
    need = f"stubtrace needs Java {OLDEST_JAVA} or later"
    print(f"error: {need}, but {cause}; install one, or point JAVA_HOME at it", file=sys.stderr)
    sys.exit(2)


def _archive_for(java: str) -> Path:
    """The archive of loaded classes, which halves Java's start-up. It fits one Java and one jar."""
    cache = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or "~/.cache"
    key = zlib.crc32(ascii((os.path.realpath(java), JAR)).encode())
    return Path(os.path.expanduser(cache), "stubtrace", f"classes-{key:08x}.jsa")


def _is_current(archive: Path, java: str) -> bool:
    installed = max(os.stat(java).st_ctime, JAR.stat().st_ctime)
    return os.path.exists(archive) and archive.stat().st_mtime > installed


def _write_archive(java: str, archive: Path) -> None:
    draft = archive.with_suffix(f".{os.getpid()}")
    options = ["-XX:+UseSerialGC", f"-XX:ArchiveClassesAtExit={draft}", "-cp", str(JAR)]
    try:
        archive.parent.mkdir(parents=True, exist_ok=True)
        draft.touch()
        rehearsal = [java, *options, "dev.stubtrace.cli.Rehearsal"]
        subprocess.run(rehearsal, stdin=subprocess.DEVNULL, capture_output=True)
        draft.replace(archive)
    except OSError:
        pass  # Java starts without it, only more slowly.


def _chosen_python() -> str:
    """This interpreter, if the user chose it; pipx and its like link here from elsewhere."""
    script = Path(sys.argv[0])
    beside = script.parent.resolve() == Path(sys.executable).parent.resolve()
    return sys.executable if beside or script.name == "__main__.py" else ""
