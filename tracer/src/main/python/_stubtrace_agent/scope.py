"""Decides, once for each file, whose code it is and what it is called."""

from __future__ import annotations

import sys
from types import ModuleType

from .introspection import DICT, globals_of, is_a, module_name
from .isolation import STANDARD_LIBRARY
from .settings import Settings
from .system import modules, os

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

TRACED, SCRIPT, TEST, ELSEWHERE = "traced", "script", "test", "elsewhere"
MAIN_MODULES = ("__main__", "__mp_main__")

_INSTALLED = "<installed>/"
_PACKAGE_FOLDERS = {"site-packages", "dist-packages", "__pypackages__", "node_modules"}
_TEST_NAMES = {"test", "tests", "conftest"}
paths = os.path
_ARCHIVES = (".zip", ".egg", ".pyz", ".whl", ".pex")


class SourceFile:
    """A file that ran. One that `drives` the run is a test or script; it need not be `traced`."""

    def __init__(self, location: str, path: str | None, module: str, origin: str, traced: bool):
        self.location = location
        self.path = path
        self.module = module
        self.origin = origin
        self.traced = traced
        self.drives = origin in (SCRIPT, TEST)


FOREIGN = SourceFile("", None, "", ELSEWHERE, traced=False)


class Scope:
    def __init__(self, settings: Settings, warn: Callable[[str], None]) -> None:
        self._warn = warn
        self._archives: set[str] = set()
        self._settings = settings
        self._projects = (settings.project, paths.realpath(settings.project))
        self._files: dict[str, SourceFile] = {}
        self._modules: dict[str, SourceFile] = {}

    def file(self, filename: str, namespace: dict[str, Any]) -> SourceFile:
        """The file of some code, given the globals that the code runs in."""
        file = self._files.get(filename)
        if file is None:
            name = module_name(namespace)
            file = self._classify(filename, name, _is_entry(name, namespace))
            self._files[filename] = file
            if file is not FOREIGN:
                self._modules[file.module] = file
        return file

    def note_loading(self, file: SourceFile, namespace: dict[str, Any]) -> None:
        if DICT.get(namespace, "__file__") is not None:
            self._modules[module_name(namespace)] = file

    def known_file(self, filename: str) -> SourceFile:
        return self._files.get(filename, FOREIGN)

    def module(self, name: str) -> SourceFile:
        """The file of a module that has run, by its own name or by the one that it ran under."""
        return self._modules.get(name, FOREIGN)

    def import_roots(self) -> list[str]:
        """Those that exist, without the standard library unless its sources may be wanted."""
        folders = [folder for folder in _search_path() if paths.exists(folder)]
        wanted = (one for one in folders if self._settings.include or not self.is_standard(one))
        return [self._relative(folder) or folder for folder in wanted]

    def is_standard(self, path: str) -> bool:
        is_installed = not _PACKAGE_FOLDERS.isdisjoint(path.split(os.sep))
        is_inside = (path + os.sep).startswith(STANDARD_LIBRARY + os.sep)
        return is_inside and not is_installed and not self._is_in_standard_library()

    def _classify(self, filename: str, name: str, is_main: bool) -> SourceFile:
        if filename.startswith("<") or not filename:
            return FOREIGN
        location = paths.abspath(filename)
        path = self._project_path(location)
        if not (path or is_main or self._settings.include):
            return FOREIGN
        module = _own_name(location, name) if _is_named(location, name) else _module_at(location)
        included = _covering(self._settings.include, module)
        is_script = is_main and "." not in module
        if not (path or included):
            return SourceFile(location, None, module, SCRIPT, False) if is_script else FOREIGN
        if not paths.isfile(location):
            self._warn_of_archive(location)
            return FOREIGN
        path = path or _INSTALLED + "/".join(_below_root(location, module))
        # What --include names is wanted, even if it is called as a test would be.
        stem = paths.splitext(path)[0]
        parts = module[len(included):].split(".") if included else stem.split("/")
        if _is_test(parts):
            return SourceFile(location, path, module, TEST, traced=False)
        wanted = bool(included or not self._settings.include)
        traced = wanted and not _covering(self._settings.exclude, module)
        if is_script:
            return SourceFile(location, path, module, SCRIPT, traced)
        return SourceFile(location, path, module, TRACED, traced) if traced else FOREIGN

    def _warn_of_archive(self, location: str) -> None:
        archive = paths.dirname(location)
        while not paths.exists(archive) and archive != paths.dirname(archive):
            archive = paths.dirname(archive)
        is_archive = archive.endswith(_ARCHIVES) and paths.isfile(archive)
        if is_archive and archive not in self._archives:
            self._archives.add(archive)
            self._warn(f"the code in {archive} is not traced, as it is zipped; unpack it")

    def _project_path(self, location: str) -> str | None:
        if location.startswith(STANDARD_LIBRARY + os.sep) and not self._is_in_standard_library():
            return None
        path = self._relative(location)
        if path is None and _PACKAGE_FOLDERS.isdisjoint(location.split(os.sep)):
            path = self._relative(paths.realpath(location))
        if path is None:
            return None
        folders = path.split("/")[:-1]
        if any(folder in _PACKAGE_FOLDERS or folder.startswith(".") for folder in folders):
            return None
        top = paths.join(self._settings.project, *folders[:1])
        return None if folders and paths.isfile(paths.join(top, "pyvenv.cfg")) else path

    def _is_in_standard_library(self) -> bool:
        return self._settings.project.startswith(STANDARD_LIBRARY + os.sep)

    def _relative(self, location: str) -> str | None:
        for project in self._projects:
            prefix = project.rstrip(os.sep) + os.sep
            if paths.normcase(location + os.sep).startswith(paths.normcase(prefix)):
                return location[len(prefix):].replace(os.sep, "/") or "."
        return None


def _is_entry(name: str, namespace: dict[str, Any]) -> bool:
    """False for a library that `runpy` only calls `__main__`."""
    module = modules.get(name)
    return name in MAIN_MODULES and is_a(module, ModuleType) and globals_of(module) is namespace


def _covering(packages: tuple[str, ...], module: str) -> str:
    """The longest of the names that is the module's own or that of a package above it."""
    covering = (package for package in packages if f"{module}.".startswith(f"{package}."))
    return max(covering, key=len, default="")


def _is_test(parts: list[str]) -> bool:
    name = parts[-1]
    return not _TEST_NAMES.isdisjoint(parts) or name.startswith("test_") or name.endswith("_test")


def _is_named(location: str, module: str) -> bool:
    """Whether importing this name could have led to the file, unlike `exec` or `runpy`."""
    stem = paths.splitext(paths.basename(location))[0]
    last_name = paths.basename(paths.dirname(location)) if stem == "__init__" else stem
    return module not in MAIN_MODULES and module.rpartition(".")[2] == last_name


def _search_path() -> list[str]:
    entries = sys.path if type(sys.path) is list else []
    return [paths.abspath(entry) for entry in entries if type(entry) is str]


def _own_name(location: str, module: str) -> str:
    """Pytest may import `src/shop/cart.py` as `src.shop.cart`, which all else calls `shop.cart`."""
    parts = module.split(".")
    folder = location[: -len(os.sep.join(_below_root(location, module))) - 1]
    for depth, part in enumerate(parts[:-1], 1):
        folder = paths.join(folder, part)
        if paths.isfile(paths.join(folder, "__init__.py")):
            break
        holds_package = paths.isfile(paths.join(folder, parts[depth], "__init__.py"))
        if (holds_package or part == "src") and folder in _search_path():
            return ".".join(parts[depth:])
    return module


def _module_at(location: str) -> str:
    folder, name = paths.split(paths.splitext(location)[0])
    parts = [] if name == "__init__" else [name]
    while paths.isfile(paths.join(folder, "__init__.py")) and paths.basename(folder):
        folder, package = paths.split(folder)
        parts.insert(0, package)
    return ".".join(parts)


def _below_root(location: str, module: str) -> list[str]:
    depth = module.count(".") + (2 if paths.basename(location) == "__init__.py" else 1)
    return location.split(os.sep)[-depth:]
