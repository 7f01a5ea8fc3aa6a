"""All that answers take from the catalogues at hand, each item through the gate."""

import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from math import isqrt
from pathlib import Path

from iwcat.catalogue.gate import AnyItem, Gate
from iwcat.catalogue.kinds.cells import Cell
from iwcat.catalogue.kinds.counted import Counted
from iwcat.catalogue.kinds.lifts import Lifts
from iwcat.catalogue.kinds.notable import Notable
from iwcat.catalogue.kinds.seeds import Seed, Seeds
from iwcat.catalogue.labels import pack, parse_label
from iwcat.catalogue.published import published_catalogue
from iwcat.catalogue.store import find_record, read_labels, read_records
from iwcat.core.matrix import Matrix, dot, freeze, max_entry, thaw
from iwcat.errors import BadInput, VerificationError
from iwcat.records import ClassRecord, LiftsRecord, NotableRecord
from iwcat.runner.progress import Progress, note
from iwcat.search.problem import LARGEST_WEIGHT
from iwcat.wording import count_in_words, counted

MOST_SOUGHT = 3  # what one matrix asks for: its class, its one summand and its transpose

_NOTABLE_NAME = re.compile(r"[a-z]+(?:-[0-9a-z]+)+|[a-z]+\([0-9, ]+\)", re.IGNORECASE)


class NotCatalogued(BadInput, LookupError):
    """A well-formed label or name under which the catalogue holds nothing."""


class StoredCell:
    """A cell that has passed the gate."""

    def __init__(self, cell: Cell) -> None:
        self.folder, self.summary, (self.order, self.weight) = cell.path, cell.read(), cell.size
        self.name = f"IW({self.order},{self.weight})"
        self._asked = 0

    @property
    def bound(self) -> int:
        """The cell holds all classes with entries up to this."""
        return self.summary["entry_bound"] or isqrt(self.weight)

    def records(self) -> Iterator[ClassRecord]:
        return read_records(self.folder)

    def label(self, representative: Matrix) -> str | None:
        """The first few are sought one by one, which is quicker than making a large cell's table."""
        self._asked += 1
        if self._asked > MOST_SOUGHT:
            return self._labels.get(pack(representative))
        record = self.find("representative", thaw(representative))
        return record["label"] if record else None

    def find(self, field: str, value: object) -> ClassRecord | None:
        with Progress(f"Looking through {self.name}"):
            return find_record(self.folder, field, value)

    @cached_property
    def _labels(self) -> dict[bytes, str]:
        with Progress(f"Reading the classes of {self.name}"):
            return {pack(rows): label for label, rows in read_labels(self.folder)}


class Lookup:
    """Catalogue folders, of which the first that reaches far enough answers. Reads each cell at most once."""

    def __init__(self, *catalogues: Path | None) -> None:
        self.catalogues = distinct(catalogues)
        self._gate_of = cache(Gate)
        self._cells: dict[Cell, StoredCell] = {}

    def cell(self, order: int, weight: int, entry: int | None = None) -> StoredCell | None:
        """The first copy of the cell that reaches this entry (by default, all), or else the nearest."""
        if max(order, weight) > LARGEST_WEIGHT:
            return None
        nearest = None
        for catalogue in self.catalogues:
            item = Cell.at(catalogue, order, weight)
            if item not in self._cells and item.path.is_dir():
                self._cells[item] = StoredCell(self._passed(item))
            if cell := self._cells.get(item):
                if cell.bound >= min(entry or weight, isqrt(weight)):
                    return cell
                nearest = cell if nearest is None or cell.bound > nearest.bound else nearest
        return nearest

    def cell_names(self) -> list[tuple[int, int]]:
        """The order and the weight of each cell, in label order."""
        return sorted({cell.size for catalogue in self.catalogues for cell in Cell.all_in(catalogue)})

    def about_count(self, order: int, weight: int, entry: int) -> str:
        """A sentence after a space, if the cell was counted as far as this entry; or else nothing."""
        for catalogue in self.catalogues if max(order, weight) <= LARGEST_WEIGHT else ():
            if (item := Counted.at(catalogue, order, weight)).path.exists():
                try:
                    summary = self._passed(item).read()
                except (BadInput, VerificationError) as error:
                    note(f"The stored count is not used: {error}")
                    continue
                if (summary["entry_bound"] or entry) >= entry:
                    return f" {count_in_words(summary)}"
        return ""

    def why_absent(self, matrix: Matrix) -> str | None:
        """Why the catalogue cannot hold the class of this weighing matrix; None if it must."""
        return self._why_absent(len(matrix), dot(matrix[0], matrix[0]), max_entry(matrix))

    def label(self, representative: Matrix) -> str | None:
        order, weight = len(representative), dot(representative[0], representative[0])
        cell = self.cell(order, weight, max_entry(representative))
        if cell is None or self.why_absent(representative):
            return None
        if label := cell.label(representative):
            return label
        raise VerificationError(
            f"{cell.folder} claims to be complete, but lacks this class; run `iwcat verify`"
        )

    def matrix(self, name: str) -> Matrix:
        """A notable matrix itself, or the representative of a label."""
        notable = self.notable(name)
        return freeze(notable["matrix"] if notable else self.record(name)["representative"] or ())

    def record(self, name: str) -> ClassRecord | NotableRecord:
        """The stored record of a label, or of a notable matrix by its name or title."""
        if numbers := parse_label(name):
            return self._class(name, *numbers[:3])
        if notable := self.notable(name):
            return notable
        if not _NOTABLE_NAME.fullmatch(name):
            raise BadInput(f"{name!r} is neither a label such as 7.25.4.1 nor a name such as sw-30-17")
        names = sorted({item.path.stem for each in self.catalogues for item in Notable.all_in(each)})
        raise NotCatalogued(
            f"there is no notable matrix {name}; the catalogue has {', '.join(names) or 'none'}"
        )

    def notable(self, name: str) -> NotableRecord | None:
        if _NOTABLE_NAME.fullmatch(name):
            stem = "-".join(re.findall("[a-z0-9]+", name.lower()))
            for catalogue in self.catalogues:
                if (item := Notable.named(catalogue, stem)).path.is_file():
                    return self._passed(item).read()
        return None

    def lifts(self, label: str, block: int) -> LiftsRecord | None:
        """A file that does not pass is left aside, since a search can take its place."""
        for catalogue in self.catalogues:
            if (item := Lifts.named(catalogue, f"{label}-{block}")).path.exists():
                try:
                    return self._passed(item).read()
                except (BadInput, VerificationError) as error:
                    note(f"The stored lifts are not used: {error}")
        return None

    def seeds(self) -> list[Seed]:
        """The published ones serve any catalogue, since a matrix needs no catalogue to be one."""
        return self._seeds

    @cached_property
    def _seeds(self) -> list[Seed]:
        items = map(Seeds.named, distinct([*self.catalogues, published_catalogue()]))
        return [seed for item in items if item.path.exists() for seed in self._passed(item).read()]

    def _passed(self, item: AnyItem) -> AnyItem:
        return self._gate_of(item.catalogue).passed(item)

    def _class(self, label: str, order: int, weight: int, entry: int) -> ClassRecord:
        cell, kind = self.cell(order, weight, entry), f"{order}.{weight}.{entry}"
        if entry**2 > weight:
            raise NotCatalogued(
                f"there is no class {label}: 0 classes have {kind}, since {entry}² > {weight}"
            )
        if cell is None or cell.bound < entry:
            raise NotCatalogued(
                f"the catalogue has no class {label}. {self._why_absent(order, weight, entry)}"
            )
        if record := cell.find("label", label):
            return record
        count = Counter(each.rpartition(".")[0] for each, _ in read_labels(cell.folder))[kind]
        raise NotCatalogued(
            f"there is no class {label}: {counted(count, 'class')} {'has' if count == 1 else 'have'} {kind}"
        )

    def _why_absent(self, order: int, weight: int, entry: int) -> str | None:
        if not self.catalogues:
            return "There is no catalogue to look it up in."
        cell = self.cell(order, weight, entry)
        if cell is None:
            return f"The cell IW({order},{weight}) is not catalogued.{self.about_count(order, weight, entry)}"
        if cell.bound < entry:
            reach = f"The cell {cell.name} is catalogued only up to entry {cell.bound}"
            return f"{reach}, and this class has larger ones.{self.about_count(order, weight, entry)}"
        return None


def distinct(catalogues: Iterable[Path | None]) -> list[Path]:
    """In a checkout, ./catalogue is the published one."""
    folders: dict[Path, Path] = {}
    for folder in filter(None, catalogues):
        folders.setdefault(folder.resolve(), folder)
    return list(folders.values())


def lookup_in(catalogue: str | os.PathLike[str] | None) -> Lookup:
    """A named catalogue must exist, and alone answers. Else ./catalogue does, then the published one."""
    if catalogue is None:
        return Lookup(Path("catalogue") if Path("catalogue").is_dir() else None, published_catalogue())
    if not Path(catalogue).is_dir():
        raise BadInput(f"there is no catalogue at {catalogue}")
    return Lookup(Path(catalogue))
