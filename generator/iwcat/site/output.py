"""Writing a site, and putting it in the place of the old one only when it is whole."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from zlib_ng import gzip_ng

from iwcat.errors import BadInput, IwcatError, reason_of

MARK = ".iwcat-site"
COMPRESSION = 3  # higher levels take much longer, for a few bytes less


def write_file(path: Path | str, content: str | bytes) -> None:
    if not os.path.isdir(folder := os.path.dirname(path)):
        os.makedirs(folder, exist_ok=True)
    with open(path, "wb") as file:
        file.write(content.encode() if isinstance(content, str) else content)


def write_gzip(path: Path, content: bytes) -> None:
    write_file(path, gzip_ng.compress(content, COMPRESSION, mtime=0))


def files_in(folder: Path | str, prefix: str = "") -> Iterator[tuple[str, os.stat_result]]:
    with os.scandir(folder) as entries:
        for entry in entries:
            if entry.is_dir(follow_symlinks=False):
                yield from files_in(entry.path, f"{prefix}{entry.name}/")
            else:
                yield prefix + entry.name, entry.stat(follow_symlinks=False)


def merge(source: Path | str, target: Path | str) -> None:
    """Moves all that is in one folder into another."""
    with os.scandir(source) as entries:
        for entry in list(entries):
            place = f"{target}/{entry.name}"
            if entry.is_dir() and os.path.isdir(place):
                merge(entry.path, place)
            else:
                os.replace(entry.path, place)


@contextmanager
def replacing(out: Path, catalogue: Path) -> Iterator[Path]:
    """An empty folder that becomes `out` if the block succeeds, unless the block has removed it."""
    try:
        out = out.resolve()
        _refuse_to_destroy(out, catalogue.resolve())
        out.parent.mkdir(parents=True, exist_ok=True)
        # Beside `out`, so that moving it there is a renaming.
        with tempfile.TemporaryDirectory(prefix=f".{out.name}-", dir=out.parent) as scratch:
            new = Path(scratch, "new")
            write_file(new / MARK, "`iwcat site` made this folder, and will replace all of it.\n")
            yield new
            if new.exists():
                _swap(new, out, old=Path(scratch, "old"))
    except OSError as error:
        raise IwcatError(f"the site could not be written to {out}: {reason_of(error)}") from error


def _refuse_to_destroy(out: Path, catalogue: Path) -> None:
    if out.exists() and not (out.is_dir() and ((out / MARK).is_file() or not any(out.iterdir()))):
        raise BadInput(f"{out} is not an iwcat site, so it is left alone; choose a new or empty folder")
    for name, path in [("catalogue", catalogue), ("current folder", Path.cwd())]:
        if path.is_relative_to(out):
            raise BadInput(f"a site at {out} would replace the {name}; choose another folder")


def _swap(new: Path, out: Path, old: Path) -> None:
    try:
        if out.exists():
            out.rename(old)
        new.rename(out)
    finally:
        if old.exists() and not out.exists():
            shutil.move(old, out)
