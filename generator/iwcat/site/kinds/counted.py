"""The pages of the counted cells."""

from collections.abc import Iterator
from pathlib import Path

from iwcat.site.cells import Size, Survey
from iwcat.site.shelves import Link, Page, Shelf


class CountedShelf(Shelf):
    name, title, index = "counted", "Counted", "counted-cells.html"

    def __init__(self, catalogue: Path, survey: Survey) -> None:
        self.cells = survey.counted

    def records(self) -> dict[str, object]:
        return {cell.stem: cell.summary for cell in self.cells.values()}

    def pages(self) -> Iterator[Page]:
        return (Page(cell.stem, "counted.html", {"cell": cell}) for cell in self.cells.values())

    def links_by_size(self) -> Iterator[tuple[Size, Link]]:
        return ((size, Link(f"the count of {cell.name}", cell.url)) for size, cell in self.cells.items())
