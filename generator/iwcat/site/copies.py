"""Copying a cell's files to the site. A page repeats the summary's claims, so they must be its files."""

import gzip
import hashlib
import shutil
import zlib
from pathlib import Path

from iwcat.catalogue.store import SUMMARY
from iwcat.errors import BadInput
from iwcat.site.cells import Cell


def copy_cell(cell: Cell, site: Path) -> None:
    target = site / cell.url
    target.mkdir(parents=True)
    present = {path.name for path in cell.folder.iterdir()}
    for name, checksum in cell.summary["files"].items():
        if name not in present or _content_checksum(cell.folder / name) != checksum:
            raise BadInput(f"{cell.folder / name} is missing or fails its checksum; build the cell again")
        shutil.copyfile(cell.folder / name, target / name)
    shutil.copyfile(cell.folder / SUMMARY, target / SUMMARY)


def _content_checksum(path: Path) -> str | None:
    try:
        with gzip.open(path) if path.suffix == ".gz" else path.open("rb") as content:
            return hashlib.file_digest(content, "sha256").hexdigest()
    except (EOFError, gzip.BadGzipFile, zlib.error):
        return None
