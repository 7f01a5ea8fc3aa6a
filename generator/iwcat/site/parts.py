"""A site is made in parts, side by side. A part whose inputs are as they were is kept from the old site."""

import gzip
import json
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, NamedTuple

from iwcat.runner.mapper import Mapper
from iwcat.site.old_site import MANIFEST, OldSite, digest
from iwcat.site.output import files_in, merge


class Part(NamedTuple):
    name: str
    inputs: object  # JSON data that settles every byte of it
    work: Callable[..., Any]  # fills the folder that it is given first, and may return a note in JSON data
    arguments: tuple[object, ...]


class Assembly:
    def __init__(self, site: Path, scratch: Path, old: OldSite, mapper: Mapper) -> None:
        self.site, self.scratch, self.old, self.mapper = site, scratch, old, mapper
        self._entries: dict[str, dict[str, Any]] = {}

    def make(self, title: str, parts: list[Part], needing: Iterable[str] = ()) -> list[Any]:
        """Returns their notes. No old part is taken unless the old site also has the files in `needing`."""
        known, fresh = self.old.manifest["parts"] if self.old.has(needing) else {}, []
        for part in parts:
            entry = known.get(part.name)
            if entry and entry["inputs"] == digest(part.inputs) and self.old.has(entry["files"]):
                self._entries[part.name] = entry
                self.old.keep(entry["files"])
            else:
                fresh.append(part)
        units = [(part.work, self.scratch / f"part {part.name}", part.arguments) for part in fresh]
        results = self.mapper(write_part, units, title, len(units))
        for part, (_, folder, _), (files, note) in zip(fresh, units, results, strict=True):
            merge(folder, self.site)
            self._entries[part.name] = {"inputs": digest(part.inputs), "files": files, "note": note}
        return [self._entries[part.name]["note"] for part in parts]

    def path(self, name: str) -> Path:
        """Where a file of the site lies for now."""
        return (self.old.folder if name in self.old.kept else self.site) / name

    def files_of(self, part: Part) -> list[str]:
        return list(self._entries[part.name]["files"])

    def finish(self, inputs: object) -> None:
        files = self.old.kept | {name: status.st_size for name, status in files_in(self.site)}
        manifest = {"inputs": digest(inputs), "parts": self._entries, "files": files}
        with gzip.GzipFile(self.site / MANIFEST, "wb", 1, mtime=0) as file:
            file.write(json.dumps(manifest, sort_keys=True).encode())


def write_part(unit: tuple[Callable[..., Any], Path, tuple[object, ...]]) -> list[Any]:
    work, folder, arguments = unit
    folder.mkdir()
    note = work(folder, *arguments)
    return [sorted(name for name, _ in files_in(folder)), note]
