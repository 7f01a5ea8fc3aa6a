"""One pass over the records, which writes all the site's data and surveys the catalogue.

For the browser the classes of all cells form one sequence in label order. Each large cell is a section of it,
and so is each run of small ones. A section is cut into numbered pieces twice: as whole records, and as rows.
`data/index.json` says where each cell and section begins, so a label gives the piece.
"""

import csv
import hashlib
import shutil
import struct
from contextlib import closing
from dataclasses import asdict
from itertools import islice
from pathlib import Path
from typing import NamedTuple, TypedDict

import msgspec
from zlib_ng import zlib_ng

from iwcat.catalogue.store import (
    MOST_UNPACKED,
    SUMMARY,
    cell_folders,
    read_lines,
    read_summary,
    record_of_line,
)
from iwcat.core.encoding import compact_json
from iwcat.runner.mapper import Mapper
from iwcat.site.cells import CellView, Stratum, Survey
from iwcat.site.downloads import ALL_RECORDS, ALL_ROWS
from iwcat.site.output import COMPRESSION, write_file, write_gzip
from iwcat.site.rows import ClassRow, csv_fields, row_of

RECORDS_PER_PIECE = 250
ROWS_PER_PIECE = 16 * RECORDS_PER_PIECE
LEAST_PIECES, MOST_STRETCHES = 2, 6
GZIP_HEADER, LAST_BLOCK = bytes.fromhex("1f8b08000000000000ff"), bytes.fromhex("0300")


class _Share(TypedDict):
    """What a stretch adds to the survey, and to the download of all records."""

    strata: list[tuple[int, int, int, dict[str, int]]]
    checksum: int
    size: int


class Pieces:
    """A long JSON list, written as the compressed lists 0.json.gz, 1.json.gz and so on."""

    def __init__(self, folder: Path, length: int, start: int = 0) -> None:
        self._folder, self._length = folder, length
        self._items: list[bytes] = []
        self._count = 0
        self._written = start // length

    def add(self, items: bytes, count: int) -> None:
        """Items with commas between them. They must not reach beyond the end of a piece."""
        self._items.append(items)
        self._count += count
        if self._count % self._length == 0:
            self.close()

    def close(self) -> None:
        if self._items:
            write_gzip(self._folder / f"{self._written}.json.gz", b"[%s]" % b",".join(self._items))
            self._items.clear()
            self._written += 1


class Section(NamedTuple):
    folder: str
    cells: list[CellView]

    @property
    def classes(self) -> int:
        return sum(cell.summary["h_classes"] for cell in self.cells)

    def stretches(self) -> list[range]:
        """Each begins with a piece. They are few, since each unpacks all the lines before it."""
        length = ROWS_PER_PIECE * max(LEAST_PIECES, -(-self.classes // (ROWS_PER_PIECE * MOST_STRETCHES)))
        return [range(start, start + length) for start in range(0, self.classes, length)]


Stretch = tuple[Section, range, Path, Path]  # with the site, and a folder for its shares of the downloads


def write_data(catalogue: Path, site: Path, scratch: Path, mapper: Mapper) -> Survey:
    cells = sorted(map(_read_cell, cell_folders(catalogue)), key=lambda cell: (cell.order, cell.weight))
    survey, sections = Survey({(cell.order, cell.weight): cell for cell in cells}), _sections(cells)
    stretches = [
        (section, positions, site, scratch / f"records {number} {positions.start}")
        for number, section in enumerate(sections)
        for positions in section.stretches()
    ]
    shares = list(mapper(write_stretch, stretches, "Reading the records", len(stretches)))
    for order, weight, entry, counts in (stratum for share in shares for stratum in share["strata"]):
        stratum = survey.cells[order, weight].by_entry.setdefault(
            entry, Stratum(bool(counts.pop("has_pages")))
        )
        for name, count in counts.items():
            setattr(stratum, name, getattr(stratum, name) + count)
    _join_downloads([aside for *_, aside in stretches], shares, site)
    write_file(site / "data/index.json", compact_json(_index(cells, sections)))
    return survey


def _read_cell(folder: Path) -> CellView:
    summary = read_summary(folder)
    return CellView(folder, summary, summary["order"], summary["weight"], summary["entry_bound"])


def _sections(cells: list[CellView]) -> list[Section]:
    sections = [Section("", [])]
    for cell in cells:
        if cell.summary["h_classes"] > MOST_UNPACKED:
            sections += [Section(f"{cell.folder.name}/", [cell]), Section(f"after-{cell.folder.name}/", [])]
        elif cell.summary["h_classes"]:
            sections[-1].cells.append(cell)
    return [section for section in sections if section.cells]


def write_stretch(unit: Stretch) -> _Share:
    """Writes its pieces, and puts its shares of the two downloads aside."""
    section, stretch, site, aside = unit
    strata: dict[tuple[int, int, int], Stratum] = {}
    every_line = ((cell, line) for cell in section.cells for line in read_lines(cell.folder))
    lines = islice(every_line, stretch.start, stretch.stop)
    packer, checksum, size = zlib_ng.compressobj(COMPRESSION, wbits=-zlib_ng.MAX_WBITS), 0, 0
    aside.mkdir()
    with (
        closing(Pieces(site / "data/records" / section.folder, RECORDS_PER_PIECE, stretch.start)) as records,
        closing(Pieces(site / "data/rows" / section.folder, ROWS_PER_PIECE, stretch.start)) as rows,
        (aside / Path(ALL_RECORDS).name).open("wb") as all_records,
        (aside / Path(ALL_ROWS).name).open("w", encoding="utf-8", newline="") as all_rows,
    ):
        table = csv.writer(all_rows)
        while batch := list(islice(lines, RECORDS_PER_PIECE)):
            text = b"".join([line + b"\n" for _, line in batch])
            all_records.write(packer.compress(text))
            checksum, size = zlib_ng.crc32(text, checksum), size + len(text)
            parsed = [record_of_line(line) for _, line in batch]
            for (cell, _), record in zip(batch, parsed, strict=True):
                if (place := (cell.order, cell.weight, record["max_entry"])) not in strata:
                    strata[place] = Stratum(has_pages=f"{record['label']}.yaml" in cell.summary["files"])
                strata[place].add(record)
            records.add(b",".join([line for _, line in batch]), len(batch))
            rows.add(msgspec.json.encode(own_rows := list(map(row_of, parsed)))[1:-1], len(batch))
            table.writerows(map(csv_fields, own_rows))
        all_records.write(packer.flush(zlib_ng.Z_SYNC_FLUSH))
    counted = [(*place, asdict(stratum)) for place, stratum in strata.items()]
    return {"strata": counted, "checksum": checksum, "size": size}


def _join_downloads(folders: list[Path], shares: list[_Share], site: Path) -> None:
    """The records form one gzip stream, since some readers stop after the first of several."""
    checksum = size = 0
    for share in shares:
        checksum = zlib_ng.crc32_combine(checksum, share["checksum"], share["size"])
        size += share["size"]
    ends = {
        ALL_RECORDS: (GZIP_HEADER, LAST_BLOCK + struct.pack("<II", checksum, size % 2**32)),
        ALL_ROWS: (f"{','.join(ClassRow._fields)}\r\n".encode(), b""),
    }
    for url, (head, tail) in ends.items():
        write_file(site / url, head)
        with (site / url).open("ab") as file:
            file.writelines((folder / Path(url).name).read_bytes() for folder in folders)
            file.write(tail)


def copy_files(cell: CellView, site: Path) -> None:
    (site / cell.url).mkdir(parents=True)
    for name in (SUMMARY, *cell.summary["files"]):
        shutil.copyfile(f"{cell.folder}/{name}", f"{site}/{cell.url}{name}")


def _index(cells: list[CellView], sections: list[Section]) -> dict[str, object]:
    # The stamp goes into each piece's URL, so that no browser mixes cached pieces of two catalogues.
    stamp = hashlib.sha256(compact_json([cell.summary["files"] for cell in cells]).encode())
    return {
        "stamp": stamp.hexdigest()[:12],
        "pieceLengths": {"records": RECORDS_PER_PIECE, "rows": ROWS_PER_PIECE},
        "sections": [{"folder": each.folder, "classes": each.classes} for each in sections],
        "columns": ClassRow._fields,
        "cells": [
            {
                "order": cell.order,
                "weight": cell.weight,
                "name": cell.name,
                "url": cell.url,
                "provedBound": cell.proved_bound,
                "isSettled": cell.is_settled,
                "bound": cell.bound,
                "verdict": cell.verdict,
                "grounds": cell.grounds,
                "parts": [
                    {"entry": entry, "classes": t.classes, "primitive": t.primitive, "hasPages": t.has_pages}
                    for entry, t in cell.by_entry.items()
                ],
            }
            for cell in cells
        ],
    }
