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
MAIN = ("-cp", str(JAR), "dev.stubtrace.cli.Main")
OWN_JAVA = shutil.which("java", path=HERE / "runtime" / "bin")
OPTION_VARIABLES = (
    "STUBTRACE_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"
)


class NoSuitableJava(Exception):
    """Says what was found instead."""


def main() -> NoReturn:
    java = _choose_java()
    archive = _archive_for(java)
    terminals = [name for name, stream in (("out", 1), ("err", 2)) if os.isatty(stream)]
    command = [
        java,
        f"@{HERE / 'java.options'}",
        f"-Dstubtrace.terminals={','.join(terminals)}",
        f"-Dstubtrace.python={_chosen_python()}",
        f"-Dstubtrace.lc_all={os.environ.get('LC_ALL', '')}",
        f"-Dstubtrace.own_runtime={java == OWN_JAVA}",
        *os.environ.get("STUBTRACE_JAVA_OPTIONS", "").split(),
    ]
    is_new = not _is_current(archive, java)
    if is_new or _may_not_start():
        _check_start(command)
    if is_new:
        _write_archive(java, archive)
    command += [f"-XX:SharedArchiveFile={archive}", *MAIN, *sys.argv[1:]]
    # Java takes the encoding of file names from the locale. A traced program gets its own back.
    environment = {**os.environ, "LC_ALL": "C.UTF-8"}
    if os.name == "posix":
        os.execve(java, command, environment)
    signal.signal(signal.SIGINT, lambda number, frame: None)
    sys.exit(subprocess.run(command, env=environment).returncode)


def _choose_java() -> str:
    """The user's comes first: a Jython program may need more of it than the wheel's own has."""
    try:
        return _users_java()
    except NoSuitableJava as cause:
        return OWN_JAVA or _fail(
            f"stubtrace needs Java {OLDEST_JAVA} or later, but {cause}; "
            "install one, point JAVA_HOME at it, or install the wheel for this platform"
        )


def _users_java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        raise NoSuitableJava(f"JAVA_HOME is {home}, with no bin/java" if home else "found none")
    if not _is_current(_archive_for(java), java):
        # Unlike -version, this is answered even where a virtual machine has no room to start.
        found = re.search(r'version "(?:1\.)?(\d+)', _ask([java, "-fullversion"]).stdout)
        if found is None:
            raise NoSuitableJava(f"{java} does not tell its version")
        if int(found[1]) < OLDEST_JAVA:
            raise NoSuitableJava(f"{java} is Java {found[1]}")
    return java


def _may_not_start() -> bool:
    if any(os.environ.get(name) for name in OPTION_VARIABLES):
        return True
    if sys.platform == "win32":
        return False
    import resource

    limits = (resource.getrlimit(kind)[0] for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA))
    return any(limit != resource.RLIM_INFINITY for limit in limits)


def _check_start(command: list[str]) -> None:
    """A Java that cannot start exits with 1, which would be taken for findings."""
    trial = _ask([*command, f"-XX:ErrorFile={os.devnull}", *MAIN, "--version"])
    if trial.returncode != 0:
        print(trial.stdout.rstrip(), file=sys.stderr)
        _fail(
            f"{command[0]} cannot start, as it says above; raise any limit on memory "
            "(ulimit -v, ulimit -d), or change STUBTRACE_JAVA_OPTIONS, as to -Xmx512m"
        )


def _ask(command: list[str]) -> subprocess.CompletedProcess[str]:
    try:
        return subprocess.run(
            command,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            errors="replace",
        )
    except OSError as fault:
        return subprocess.CompletedProcess(command, 1, f"{command[0]}: {fault.strerror}")


def _fail(message: str) -> NoReturn:
    print(f"error: {message}", file=sys.stderr)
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
    # A method that waits for the compiler as it is archived is never compiled (JDK-8306460).
    options = ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xbatch"]
    options += [f"-XX:ArchiveClassesAtExit={draft}", "-cp", str(JAR)]
    try:
        archive.parent.mkdir(parents=True, exist_ok=True)
        draft.touch()
        print("stubtrace: preparing a quicker start, once; it takes some seconds", file=sys.stderr)
        _ask([java, *options, "dev.stubtrace.cli.Rehearsal"])
        draft.replace(archive)
    except OSError:
        pass  # Java starts without it, only more slowly.


def _chosen_python() -> str:
    """This interpreter, if the user chose it; pipx and its like link here from elsewhere."""
    script = Path(sys.argv[0])
    beside = script.parent.resolve() == Path(sys.executable).parent.resolve()
    return sys.executable if beside or script.name == "__main__.py" else ""
