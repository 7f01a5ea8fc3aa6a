"""A site is made in parts, side by side. A part whose inputs are as they were is taken from the old site."""

import gzip
import hashlib
import json
import os
import shutil
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from iwcat.runner.mapper import Mapper

MANIFEST = ".iwcat-parts.gz"


class Part(NamedTuple):
    name: str
    inputs: object  # JSON data that settles every byte of it
    work: Callable[..., Any]  # fills the folder that it is given first, and may return a note in JSON data
    arguments: tuple[object, ...]


def digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()[:32]


class OldSite:
    """What its manifest says, and which of its files have not been touched since that was written."""

    def __init__(self, folder: Path | None) -> None:
        self.folder = folder or Path()
        self.manifest: dict[str, Any] = {"parts": {}, "files": {}}
        self._found: dict[str, int | None] = {}
        with suppress(OSError, EOFError, ValueError, zlib.error):
            if folder:
                manifest = json.loads(gzip.decompress((folder / MANIFEST).read_bytes()))
                written = (folder / MANIFEST).stat().st_mtime_ns
                self._found = {
                    name: status.st_size if status.st_mtime_ns <= written else None
                    for name, status in _files_in(folder)
                    if name != MANIFEST
                }
                self.manifest = manifest

    def is_made_from(self, inputs: object) -> bool:
        return self.manifest.get("inputs") == digest(inputs) and self._found == self.manifest["files"]

    def has(self, names: Iterable[str]) -> bool:
        return all(self._found.get(name) == self.manifest["files"].get(name, -1) for name in names)


class Assembly:
    def __init__(self, site: Path, scratch: Path, old: OldSite, mapper: Mapper) -> None:
        self.site, self.scratch, self.old, self.mapper = site, scratch, old, mapper
        self._entries: dict[str, dict[str, Any]] = {}
        self._folders: set[str] = set()

    def make(self, title: str, parts: list[Part], needing: Iterable[str] = ()) -> list[Any]:
        """Returns their notes. No old part is taken unless the old site also has the files in `needing`."""
        known, fresh = self.old.manifest["parts"] if self.old.has(needing) else {}, []
        for part in parts:
            entry = known.get(part.name)
            if entry and entry["inputs"] == digest(part.inputs) and self.old.has(entry["files"]):
                self._entries[part.name] = entry
                self._take_over(entry["files"])
            else:
                fresh.append(part)
        units = [(part.work, self.scratch / f"part {part.name}", part.arguments) for part in fresh]
        results = self.mapper(write_part, units, title, len(units))
        for part, (_, folder, _), (files, note) in zip(fresh, units, results, strict=True):
            _merge(folder, self.site)
            self._entries[part.name] = {"inputs": digest(part.inputs), "files": files, "note": note}
        return [self._entries[part.name]["note"] for part in parts]

    def finish(self, inputs: object) -> None:
        files = {name: status.st_size for name, status in _files_in(self.site)}
        manifest = {"inputs": digest(inputs), "parts": self._entries, "files": files}
        with gzip.GzipFile(self.site / MANIFEST, "wb", 1, mtime=0) as file:
            file.write(json.dumps(manifest, sort_keys=True).encode())

    def _take_over(self, names: list[str]) -> None:
        for name in names:
            source, target = f"{self.old.folder}/{name}", f"{self.site}/{name}"
            if (folder := os.path.dirname(target)) not in self._folders:
                self._folders.add(folder)
                os.makedirs(folder, exist_ok=True)
            try:
                os.link(source, target)
            except OSError:  # not every file system has links
                shutil.copyfile(source, target)


def write_part(unit: tuple[Callable[..., Any], Path, tuple[object, ...]]) -> list[Any]:
    work, folder, arguments = unit
    folder.mkdir()
    note = work(folder, *arguments)
    return [sorted(name for name, _ in _files_in(folder)), note]


def _files_in(folder: Path | str, prefix: str = "") -> Iterator[tuple[str, os.stat_result]]:
    with os.scandir(folder) as entries:
        for entry in entries:
            if entry.is_dir(follow_symlinks=False):
                yield from _files_in(entry.path, f"{prefix}{entry.name}/")
            else:
                yield prefix + entry.name, entry.stat(follow_symlinks=False)


def _merge(source: Path | str, target: Path | str) -> None:
    """Moves all that is in one folder into another."""
    with os.scandir(source) as entries:
        for entry in list(entries):
            place = f"{target}/{entry.name}"
            if entry.is_dir() and os.path.isdir(place):
                _merge(entry.path, place)
            else:
                os.rename(entry.path, place)
