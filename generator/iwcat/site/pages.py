"""The many pages: cells, classes, and what the shelves hold. mkdocs would need minutes for them, so jinja2
fills a lean shell that shares its stylesheets, masthead and footer with the pages that mkdocs makes."""

from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from jinja2 import Environment

from iwcat.catalogue.store import MOST_UNPACKED, read_lines, record_of_line
from iwcat.core.encoding import compact_json
from iwcat.site.cells import CellView
from iwcat.site.output import write_file
from iwcat.site.rows import row_of
from iwcat.site.shelves import Shelf

ROWS_OF_A_LARGE_CELL = 100
MOSAICS = 12


def write_cell_page(cell: CellView, templates: Environment, site: Path) -> None:
    classes = cell.classes
    shown = classes if classes <= MOST_UNPACKED else ROWS_OF_A_LARGE_CELL
    rows, gallery = [], []
    for position, line in enumerate(read_lines(cell.folder)):
        if position < shown:
            rows.append(row_of(record_of_line(line)))
        if position * MOSAICS % classes < MOSAICS:  # evenly spread over the cell
            gallery.append(record_of_line(line))
    page = templates.get_template("cell.html").render(cell=cell, rows=rows, gallery=gallery)
    write_file(site / cell.url / "index.html", page)


def with_pages(cell: CellView) -> Iterator[range]:
    """The positions of the cell's classes that have pages."""
    start = 0
    for stratum in cell.by_entry.values():
        if stratum.has_pages:
            yield range(start, start + stratum.classes)
        start += stratum.classes


def write_class_pages(cell: CellView, positions: range, templates: Environment, site: Path) -> None:
    template = templates.get_template("class.html")
    for line in islice(read_lines(cell.folder), positions.start, positions.stop):
        label = (record := record_of_line(line))["label"]
        write_file(f"{site}/class/{label}/index.html", template.render(cell=cell, record=record))
        write_file(f"{site}/{cell.url}{label}.json", line + b"\n")


def write_shelf_data(shelf: Shelf, site: Path) -> Iterator[str]:
    """Yields the address of each file."""
    for name, record in shelf.records().items():
        write_file(site / (url := f"{shelf.name}/{name}.json"), compact_json(record) + "\n")
        yield url


def write_shelf_pages(shelf: Shelf, templates: Environment, site: Path) -> None:
    for name, template, context in shelf.pages():
        write_file(site / shelf.name / name / "index.html", templates.get_template(template).render(context))
