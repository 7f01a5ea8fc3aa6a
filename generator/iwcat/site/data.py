"""One pass over the records, which writes all the site's data and surveys the catalogue.

For the browser the classes of all cells form one sequence in label order. Each large cell is a section of it,
and so is each run of small ones. A section is cut into numbered pieces twice: as whole records, and as rows.
`data/index.json` says where each cell and section begins, so a label gives the piece.
"""

import csv
import hashlib
import os
import shutil
import struct
from contextlib import closing
from dataclasses import asdict
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

import msgspec
from zlib_ng import zlib_ng

from iwcat.catalogue.store import MOST_UNPACKED, SUMMARY, cell_folders, read_lines, read_summary
from iwcat.core.encoding import compact_json
from iwcat.site.cells import Cell, Survey, Tally
from iwcat.site.downloads import ALL_RECORDS, ALL_ROWS
from iwcat.site.inputs import Inputs
from iwcat.site.output import COMPRESSION, write_file, write_gzip
from iwcat.site.parts import Assembly, Part
from iwcat.site.rows import Row, csv_fields, outline_of, row_of

RECORDS_PER_PIECE = 250
ROWS_PER_PIECE = 16 * RECORDS_PER_PIECE
LEAST_PIECES, MOST_STRETCHES = 2, 6
GZIP_HEADER, LAST_BLOCK = bytes.fromhex("1f8b08000000000000ff"), bytes.fromhex("0300")

Note = dict[str, Any]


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
    cells: list[Cell]

    @property
    def classes(self) -> int:
        return sum(cell.summary["h_classes"] for cell in self.cells)

    def stretches(self) -> list[range]:
        """Each begins with a piece. They are few, since each unpacks all the lines before it."""
        length = ROWS_PER_PIECE * max(LEAST_PIECES, -(-self.classes // (ROWS_PER_PIECE * MOST_STRETCHES)))
        return [range(start, start + length) for start in range(0, self.classes, length)]


def write_data(catalogue: Path, inputs: Inputs, assembly: Assembly) -> Survey:
    cells = sorted(map(_read_cell, cell_folders(catalogue)), key=lambda cell: (cell.order, cell.weight))
    survey, sections = Survey({(cell.order, cell.weight): cell for cell in cells}), _sections(cells)
    parts = [
        Part(
            name := f"records {section.folder.strip('/')} {stretch.start}",
            inputs.of_records((cell.order, cell.weight) for cell in section.cells),
            write_stretch,
            (section, stretch, assembly.scratch / name),
        )
        for section in sections
        for stretch in section.stretches()
    ]
    notes = assembly.make("Reading the records", parts, needing=(ALL_RECORDS, ALL_ROWS))
    for order, weight, entry, counts in (tally for note in notes for tally in note["tallies"]):
        tally = survey.cells[order, weight].by_entry.setdefault(entry, Tally(counts["has_pages"]))
        for name in counts.keys() - {"has_pages"}:
            setattr(tally, name, getattr(tally, name) + counts[name])
    _join_downloads(parts, notes, assembly)
    write_file(assembly.site / "data/index.json", compact_json(_index(cells, sections)))
    return survey


def _read_cell(folder: Path) -> Cell:
    summary = read_summary(folder)
    return Cell(folder, summary, summary["order"], summary["weight"], summary["entry_bound"])


def _sections(cells: list[Cell]) -> list[Section]:
    sections = [Section("", [])]
    for cell in cells:
        if cell.summary["h_classes"] > MOST_UNPACKED:
            sections += [Section(f"{cell.folder.name}/", [cell]), Section(f"after-{cell.folder.name}/", [])]
        elif cell.summary["h_classes"]:
            sections[-1].cells.append(cell)
    return [section for section in sections if section.cells]


def write_stretch(site: Path, section: Section, stretch: range, aside: Path) -> Note:
    """Writes its pieces, and puts its shares of the two downloads aside."""
    tallies: dict[tuple[int, int, int], Tally] = {}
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
            outlines = [outline_of(line) for _, line in batch]
            for (cell, _), record in zip(batch, outlines, strict=True):
                if (place := (cell.order, cell.weight, record["max_entry"])) not in tallies:
                    tallies[place] = Tally(has_pages=f"{record['label']}.yaml" in cell.summary["files"])
                tallies[place].add(record)
            records.add(b",".join([line for _, line in batch]), len(batch))
            rows.add(msgspec.json.encode(own_rows := list(map(row_of, outlines)))[1:-1], len(batch))
            table.writerows(map(csv_fields, own_rows))
        all_records.write(packer.flush(zlib_ng.Z_SYNC_FLUSH))
    counted = [[*place, asdict(tally)] for place, tally in tallies.items()]
    return {"tallies": counted, "checksum": checksum, "size": size}


def _join_downloads(parts: list[Part], notes: list[Note], assembly: Assembly) -> None:
    """The records form one gzip stream, since some readers stop after the first of several."""
    checksum = size = 0
    for note in notes:
        checksum = zlib_ng.crc32_combine(checksum, note["checksum"], note["size"])
        size += note["size"]
    ends = {
        ALL_RECORDS: (GZIP_HEADER, LAST_BLOCK + struct.pack("<II", checksum, size % 2**32)),
        ALL_ROWS: (f"{','.join(Row._fields)}\r\n".encode(), b""),
    }
    for url, (head, tail) in ends.items():
        write_file(assembly.site / url, head)
        with (assembly.site / url).open("ab") as file:
            for part, note in zip(parts, notes, strict=True):
                if url in note:  # the part is old, and its note tells where its share lies
                    with (assembly.old.folder / url).open("rb") as old:
                        share = os.pread(old.fileno(), note[url][1], note[url][0])
                else:
                    share = (assembly.scratch / part.name / Path(url).name).read_bytes()
                note[url] = [file.tell(), file.write(share)]
            file.write(tail)


def copy_files(site: Path, cell: Cell) -> None:
    (site / cell.url).mkdir(parents=True)
    for name in (SUMMARY, *cell.summary["files"]):
        shutil.copyfile(f"{cell.folder}/{name}", f"{site}/{cell.url}{name}")


def _index(cells: list[Cell], sections: list[Section]) -> dict[str, object]:
    # The stamp goes into each piece's URL, so that no browser mixes cached pieces of two catalogues.
    stamp = hashlib.sha256(compact_json([cell.summary["files"] for cell in cells]).encode())
    return {
        "stamp": stamp.hexdigest()[:12],
        "pieceLengths": {"records": RECORDS_PER_PIECE, "rows": ROWS_PER_PIECE},
        "sections": [{"folder": each.folder, "classes": each.classes} for each in sections],
        "columns": Row._fields,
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
