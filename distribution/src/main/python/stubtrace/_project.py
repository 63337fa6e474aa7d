"""Finds the project and its tracing settings by the same rules as the `stubtrace` command."""

from __future__ import annotations

import codecs
import importlib
import os
import sys
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple, cast

SETTINGS_FILE = "pyproject.toml"


class SettingsError(ValueError):
    """The settings cannot be used. The message names the file and the way out."""


class Project(NamedTuple):
    """Each method takes the caller's own choice, which wins over the setting unless it is None."""

    root: Path
    settings: dict[str, object]

    @staticmethod
    def around_working_folder() -> Project:
        start = Path.cwd()
        for folder in (start, *start.parents):
            if (folder / SETTINGS_FILE).exists():
                settings = _read_table(folder / SETTINGS_FILE)
                return Project(start, {}) if settings is None else Project(folder, settings)
            if (folder / ".git").exists():
                break
        return Project(start, {})

    def traces(self, chosen: str | os.PathLike[str] | None) -> Path:
        if chosen is not None:
            return Path(chosen).absolute()
        folder = self.settings.get("traces", ".stubtrace")
        if not isinstance(folder, str):
            raise self._refusal("traces", "write a text in quotes")
        return self.root / folder

    def modules(self, key: str, chosen: str | Iterable[str] | None) -> list[str]:
        if chosen is None:
            written = self.settings.get(key, [])
            items = cast("list[object]", written) if isinstance(written, list) else [written]
            chosen = [item for item in items if isinstance(item, str)]
            if len(chosen) < len(items):
                raise self._refusal(key, 'write module names in quotes, as in ["shop"]')
        names = [chosen] if isinstance(chosen, str) else chosen
        return [name.strip().rstrip(".*") for listed in names for name in listed.split(",")]

    def exhaustive(self, chosen: bool | None) -> bool:
        value = self.settings.get("exhaustive", False) if chosen is None else chosen
        if not isinstance(value, bool):
            raise self._refusal("exhaustive", "write true or false, without quotes")
        return value

    def _refusal(self, key: str, way_out: str) -> SettingsError:
        return SettingsError(f"{self.root / SETTINGS_FILE}: {key}: {way_out}")


def _read_table(file: Path) -> dict[str, object] | None:
    data = file.read_bytes()
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    text = data.decode("utf-16" if wide else "utf-8-sig", errors="replace")
    if "stubtrace" not in text:
        return None
    try:
        toml: Any = importlib.import_module("tomllib" if sys.version_info >= (3, 11) else "tomli")
    except ImportError:
        warnings.warn(f"{file} is ignored: before Python 3.11, reading it needs tomli")
        return None
    try:
        table: object = toml.loads(text).get("tool", {}).get("stubtrace")
    except ValueError as error:
        raise SettingsError(f"{file}: not valid TOML: {error}") from None
    return cast("dict[str, object]", table) if isinstance(table, dict) else None
