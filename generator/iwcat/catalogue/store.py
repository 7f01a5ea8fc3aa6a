"""Reading a catalogue folder."""

import io
import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from zlib_ng import gzip_ng, zlib_ng

from iwcat.core.encoding import compact_json
from iwcat.errors import BadInput

FORMAT = 1
MOST_PLAIN_RECORDS = 1000  # past this a cell is compressed, and an n.k.e has no YAML files
SUMMARY = "summary.json"
PLAIN_RECORDS = "classes.json"
COMPRESSED_RECORDS = "classes.jsonl.gz"

Record = dict[str, Any]
Summary = dict[str, Any]


class OtherFormat(BadInput):
    """A file from a later version. It is sound, so no build may replace it."""


def cell_folder(catalogue: Path, order: int, weight: int) -> Path:
    return catalogue / f"{order}-{weight}"


def cell_folders(catalogue: Path) -> list[Path]:
    """The cells of a catalogue, by weight and then by order."""
    if not catalogue.is_dir():
        raise BadInput(f"there is no catalogue at {catalogue}; `iwcat build N K` makes one")
    folders = [path for path in catalogue.iterdir() if re.fullmatch(r"[1-9][0-9]*-[1-9][0-9]*", path.name)]
    return sorted(folders, key=lambda path: [int(part) for part in reversed(path.name.split("-"))])


def read_summary(folder: Path) -> Summary:
    return read_document(folder / SUMMARY)


def read_records(folder: Path) -> Iterator[Record]:
    """A cell's records in label order. A large cell is streamed."""
    if (folder / COMPRESSED_RECORDS).exists():
        with _reading(folder / COMPRESSED_RECORDS) as path, gzip_ng.open(path, "rb") as lines:
            yield from map(json.loads, lines)
    else:
        with _reading(folder / PLAIN_RECORDS) as path:
            yield from json.loads(path.read_bytes())


def read_lines(folder: Path) -> Iterator[bytes]:
    """The same, each as JSON, for a reader that parses only some of them."""
    if (folder / COMPRESSED_RECORDS).exists():
        with _reading(folder / COMPRESSED_RECORDS) as path, gzip_ng.open(path, "rb") as file:
            yield from map(bytes.strip, io.BufferedReader(file, 1 << 20))
        return
    with _reading(folder / PLAIN_RECORDS) as path:
        content = path.read_bytes()
    lines = content.removeprefix(b"[\n").removesuffix(b"\n]\n").split(b",\n")
    if all(
        line.startswith(b'{"format":') and line.endswith(b"}") and b"\n" not in line for line in lines
    ) and len(lines) == content.count(b'"format"'):
        yield from lines  # as the build lays them out
    else:
        yield from (compact_json(record).encode() for record in read_records(folder))


def read_labels(folder: Path) -> Iterator[tuple[str, list[list[int]]]]:
    """Each label with its representative. In a large cell the rest of each line is not even parsed."""
    if not (folder / COMPRESSED_RECORDS).exists():
        yield from ((record["label"], record["representative"]) for record in read_records(folder))
        return
    with _reading(folder / COMPRESSED_RECORDS) as path, gzip_ng.open(path, "rb") as lines:
        for line in lines:
            head, cut, _ = line.partition(b',"primitive":')
            record = json.loads(head + b"}" if cut else line)
            yield record["label"], record["representative"]


def read_notable(catalogue: Path) -> list[Record]:
    return [read_document(path) for path in sorted(catalogue.glob("notable/*.json"))]


def read_document(path: Path) -> dict[str, Any]:
    with _reading(path):
        document: dict[str, Any] = json.loads(path.read_bytes())
        found = document["format"]
        if not isinstance(found, int) or found < 1:
            raise ValueError(f"its format is {found!r}")
    if found != FORMAT:
        raise OtherFormat(f"{path} has format {found!r}, and this version of iwcat reads format {FORMAT}")
    return document


@contextmanager
def _reading(path: Path) -> Iterator[Path]:
    try:
        yield path
    except (OSError, EOFError, ValueError, KeyError, TypeError, zlib_ng.error) as error:  # type: ignore[misc]
        raise BadInput(f"{path} is missing or damaged ({error}); build it again") from error
