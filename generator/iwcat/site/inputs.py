"""What each part of a site is made from, as digests. They hold no path or date, so all machines agree."""

from collections.abc import Callable, Iterable
from importlib.metadata import version
from pathlib import Path

from iwcat.catalogue.items import Cell, items_in
from iwcat.catalogue.literature import LITERATURE
from iwcat.catalogue.store import SUMMARY
from iwcat.core.encoding import file_checksum
from iwcat.site import sources
from iwcat.site.edition import edition
from iwcat.site.old_site import digest

PACKAGE = Path(__file__).resolve().parents[1]
LIBRARIES = (
    "jinja2",
    "markdown",
    "markupsafe",
    "mkdocs",
    "mkdocs-material",
    "pygments",
    "pymdown-extensions",
)


class Inputs:
    def __init__(self, catalogue: Path) -> None:
        items = items_in(catalogue)
        # A summary has the checksums of its cell's other files.
        self._cells = {
            item.size: file_checksum(item.path / SUMMARY) for item in items if isinstance(item, Cell)
        }
        self._code = _of_files(PACKAGE, [*PACKAGE.rglob("*.py"), *PACKAGE.rglob("*.[ch]pp")])
        folders = (sources.PAGES, sources.THEME, sources.MANUAL)
        files = (sources.CONFIGURATION, sources.CITATION, sources.LICENCE, LITERATURE, *sources.SCHEMAS)
        self._shared = digest(
            [
                self._code,
                edition(),
                list(map(version, LIBRARIES)),
                [_of_files(folder, folder.rglob("*")) for folder in folders],
                list(map(file_checksum, files)),
                _of_files(catalogue, (item.path for item in items if not isinstance(item, Cell))),
            ]
        )

    def of_records(self, sizes: Iterable[tuple[int, int]]) -> list[str]:
        """For a part that is made from the records of these cells alone."""
        return [self._code, *(self._cells[size] for size in sizes)]

    def with_cells(self, wanted: Callable[[int, int], bool] = lambda *_: True) -> list[str]:
        """For a part that may be made from anything but the cells whose order and weight are not wanted."""
        return [self._shared, *(summary for size, summary in self._cells.items() if wanted(*size))]

    def at_weight(self, weight: int | None, or_order: int | None = None) -> list[str]:
        return self.with_cells(lambda n, k: k == weight or n == or_order)


def _of_files(root: Path, paths: Iterable[Path]) -> str:
    return digest(
        sorted((path.relative_to(root).as_posix(), file_checksum(path)) for path in paths if path.is_file())
    )
