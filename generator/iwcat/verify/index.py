"""The little that is kept of each record, to compare it with others."""

from array import array
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from iwcat.core.matrix import Matrix, freeze
from iwcat.verify.claims import about, require, require_equal
from iwcat.verify.classes import MIRRORS, members, monomials
from iwcat.verify.files import parse_json, read_lines, read_summary, reading, records_file
from iwcat.verify.shapes import Document, check_shape, record_shape
from iwcat.verify.symmetry import apply, packed


class Entry(NamedTuple):
    label: str
    order: int
    max_entry: int
    primitive: bool
    minimum: bytes
    transpose: str
    transposed: bytes  # where the transpose witness leads
    components: tuple[str, ...]
    cardinality: int
    subclasses: tuple[int, ...]  # how many are symmetric, and how many anti-symmetric
    members: tuple[int, ...]  # how many matrices those hold

    def matrix(self) -> Matrix:
        cells = array("h", self.minimum)
        return freeze(cells[start : start + self.order] for start in range(0, len(cells), self.order))

    def mass(self) -> Fraction:
        """1/|Aut|."""
        return Fraction(self.cardinality, monomials(self.order) ** 2)


def read_index(folder: Path, summary: Document) -> Iterator[Entry]:
    path = records_file(folder, summary)
    shape = record_shape(summary["order"], summary["weight"])
    for number, line in enumerate(read_lines(path), 1):
        with reading(f"{path}: record {number}"):
            record = parse_json(line)
            check_shape(record, shape)
        subclasses = [record[f"{kind}_subclasses"] for kind in MIRRORS]
        yield Entry(
            record["label"],
            record["order"],
            record["max_entry"],
            record["primitive"],
            packed(record["representative"]),
            record["transpose"],
            packed(apply(record["transpose_witness"], record["representative"])),
            tuple(record["components"]),
            int(record["cardinality"]),
            tuple(map(len, subclasses)),
            tuple(map(members, subclasses)),
        )


def lower_primitives(catalogue: Path, order: int, weight: int, bound: int | None) -> list[Entry]:
    """The primitive classes of all lower orders, within the bound."""
    found: list[Entry] = []
    for lower in range(1, order):
        folder = catalogue / f"{lower}-{weight}"
        with about(f"the lower cell {folder.name}"):
            require(folder.is_dir(), f"it is missing from {catalogue}")
            summary = read_summary(folder)
            its_bound = summary["entry_bound"]
            require(
                (its_bound or weight) >= (bound or weight), f"it is complete only up to entry {its_bound}"
            )
            index = list(read_index(folder, summary))
            require_equal("h_classes", summary["h_classes"], len(index))
            sizes = [size for entry in index for size in (entry.cardinality, *entry.members)]
            require(max(sizes, default=0) <= monomials(lower) ** 2, "it has a class that is too large")
        found += [entry for entry in index if entry.primitive and entry.max_entry <= (bound or weight)]
    return found
