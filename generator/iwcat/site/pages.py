"""The many pages: cells, classes, lifts, notable matrices. mkdocs would need minutes for them, so jinja2
fills a lean shell that shares its stylesheets, masthead and footer with the pages that mkdocs makes."""

import json
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from jinja2 import Environment

from iwcat.catalogue.store import MOST_UNPACKED, Record, read_lines
from iwcat.core.encoding import compact_json
from iwcat.site.cells import Cell
from iwcat.site.lifts import StoredLifts, Table
from iwcat.site.output import write_file
from iwcat.site.rows import outline_of, row_of

ROWS_OF_A_LARGE_CELL = 100
MOSAICS = 12


def write_cell_page(cell: Cell, templates: Environment, site: Path) -> None:
    classes = cell.classes
    shown = classes if classes <= MOST_UNPACKED else ROWS_OF_A_LARGE_CELL
    rows, gallery = [], []
    for position, line in enumerate(read_lines(cell.folder)):
        if position < shown:
            rows.append(row_of(outline_of(line)))
        if position * MOSAICS % classes < MOSAICS:  # evenly spread over the cell
            gallery.append(json.loads(line))
    page = templates.get_template("cell.html").render(cell=cell, rows=rows, gallery=gallery)
    write_file(site / cell.url / "index.html", page)


def with_pages(cell: Cell) -> Iterator[range]:
    """The positions of the cell's classes that have pages."""
    start = 0
    for tally in cell.by_entry.values():
        if tally.has_pages:
            yield range(start, start + tally.classes)
        start += tally.classes


def write_class_pages(cell: Cell, positions: range, templates: Environment, site: Path) -> None:
    template = templates.get_template("class.html")
    for line in islice(read_lines(cell.folder), positions.start, positions.stop):
        label = (record := json.loads(line))["label"]
        write_file(f"{site}/class/{label}/index.html", template.render(cell=cell, record=record))
        write_file(f"{site}/{cell.url}{label}.json", line + b"\n")


def write_notable_data(record: Record, site: Path) -> None:
    write_file(site / "notable" / f"{record['name']}.json", json.dumps(record) + "\n")


def write_notable_page(record: Record, templates: Environment, site: Path) -> None:
    page = templates.get_template("notable.html").render(record=record)
    write_file(site / "notable" / record["name"] / "index.html", page)


def write_lift_data(lifts: StoredLifts, site: Path) -> None:
    for table in lifts.tables.values():
        for source in table.sources:
            write_file(site / "lifts" / f"{source.name}.json", compact_json(source.record) + "\n")


def write_lift_pages(table: Table, templates: Environment, site: Path) -> None:
    page = templates.get_template("lift-table.html").render(table=table)
    write_file(site / "lifts" / table.name / "index.html", page)
    for source in table.sources:
        page = templates.get_template("lift.html").render(table=table, source=source)
        write_file(site / "lifts" / source.name / "index.html", page)
