"""What a render keeps of the site before it, and how the kept files and the new ones come together."""

import gzip
import hashlib
import json
import os
import shutil
import zlib
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from iwcat.site.output import files_in, merge

MANIFEST = ".iwcat-parts.gz"
MOST_PATCHED = 2000  # files; so many are moved or removed in a fraction of a second


def digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()[:32]


class OldSite:
    """What its manifest says, and which of its files have not been touched since that was written."""

    def __init__(self, folder: Path | None) -> None:
        self.folder = folder or Path()
        self.manifest: dict[str, Any] = {"parts": {}, "files": {}}
        self.kept: dict[str, int] = {}  # each file with its size
        self._found: dict[str, int | None] = {}
        with suppress(OSError, EOFError, ValueError, zlib.error):
            if folder:
                manifest = json.loads(gzip.decompress((folder / MANIFEST).read_bytes()))
                written = (folder / MANIFEST).stat().st_mtime_ns
                self._found = {
                    name: status.st_size if status.st_mtime_ns <= written else None
                    for name, status in files_in(folder)
                    if name != MANIFEST
                }
                self.manifest = manifest

    def is_made_from(self, inputs: object) -> bool:
        return self.manifest.get("inputs") == digest(inputs) and self._found == self.manifest["files"]

    def has(self, names: Iterable[str]) -> bool:
        return all(self._found.get(name) == self.manifest["files"].get(name, -1) for name in names)

    def keep(self, names: Iterable[str]) -> None:
        self.kept |= {name: self.manifest["files"][name] for name in names}

    def unite_with(self, new: Path) -> None:
        """A few new files move here, and their folder goes. Many stay there, and the kept ones join them."""
        if not self.kept:
            return
        fresh = {name for name, _ in files_in(new)}
        stale = self._found.keys() - self.kept.keys() - fresh
        if len(fresh) + len(stale) <= MOST_PATCHED:
            self._patch(new, stale)
        else:
            self.link_into(new)

    def link_into(self, new: Path) -> None:
        for folder in set(map(os.path.dirname, self.kept)):
            os.makedirs(f"{new}/{folder}", exist_ok=True)
        for name in self.kept:
            source, target = f"{self.folder}/{name}", f"{new}/{name}"
            try:
                os.link(source, target)
            except OSError:  # not every file system has links
                shutil.copyfile(source, target)

    def _patch(self, new: Path, stale: Iterable[str]) -> None:
        """The manifest comes last. After a kill the old one shows which files have to be made again."""
        manifest = (new / MANIFEST).rename(new.with_name(MANIFEST))
        for name in stale:
            (self.folder / name).unlink()
            with suppress(OSError):
                os.removedirs((self.folder / name).parent)  # only empty ones, so never the site itself
        merge(new, self.folder)
        manifest.replace(self.folder / MANIFEST)
        shutil.rmtree(new)
