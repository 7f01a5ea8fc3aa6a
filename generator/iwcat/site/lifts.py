"""What the pages know of the stored lifts: by source, and together for each cell and block size."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from iwcat.catalogue.items import Lifts
from iwcat.catalogue.labels import label_key
from iwcat.catalogue.lifting import minimum_of, with_matrices
from iwcat.catalogue.store import Record, read_document
from iwcat.core.matrix import Matrix
from iwcat.site.cells import Cell, Survey


@dataclass
class Source:
    record: Record
    minima: list[Matrix]

    @property
    def name(self) -> str:
        return f"{self.record['label']}-{self.record['block']}"

    def url(self, number: int) -> str:
        return f"lifts/{self.name}/#lift-{number}"

    @property
    def symmetric(self) -> int:
        return sum(bool(lift["symmetric_subclasses"]) for lift in self.record["classes"])

    @property
    def ranks(self) -> dict[str, list[int]]:
        """For each prime of the weight, the ranks that occur."""
        found = defaultdict(set)
        for lift in self.record["classes"]:
            for prime, rank in lift["ranks"].items():
                found[prime].add(rank)
        return {prime: sorted(ranks) for prime, ranks in found.items()}


@dataclass
class Table:
    cell: Cell
    block: int
    sources: list[Source] = field(default_factory=list)

    @property
    def name(self) -> str:
        return f"{self.cell.order}-{self.cell.weight}-{self.block}"

    @property
    def lifted(self) -> str:
        return f"W({self.cell.order * self.block},{self.cell.weight})"

    @property
    def undecided(self) -> list[str]:
        decided = {source.record["label"] for source in self.sources}
        return [label for label in self.cell.labels() if label not in decided]

    @property
    def is_whole(self) -> bool:
        """Whether no class that could lift is missing. A lift has no block sum above the block size."""
        reaches = self.cell.is_settled or self.cell.proved_bound >= self.block
        return reaches and len(self.sources) == self.cell.classes

    @cached_property
    def different(self) -> list[Record]:
        """One lift from each H-class, over all sources."""
        pairs = (zip(source.minima, source.record["classes"], strict=True) for source in self.sources)
        return list({minimum: lift for pair in pairs for minimum, lift in pair}.values())

    @property
    def ranks(self) -> dict[str, list[tuple[int, int]]]:
        """For each prime of the weight, each rank with its number of classes."""
        counts: dict[str, Counter[int]] = defaultdict(Counter)
        for lift in self.different:
            for prime, rank in lift["ranks"].items():
                counts[prime][rank] += 1
        return {prime: sorted(count.items()) for prime, count in counts.items()}


class StoredLifts:
    def __init__(self, catalogue: Path, survey: Survey) -> None:
        self.catalogue = catalogue
        records = [read_document(item.path) for item in Lifts.all_in(catalogue)]
        self.by_label: dict[str, list[Source]] = {}
        self.tables: dict[tuple[int, int, int], Table] = {}
        for record in sorted(records, key=lambda each: (label_key(each["label"]), each["block"])):
            classes, block = record["classes"], record["block"]
            source = Source(
                record | {"classes": list(map(with_matrices, classes))}, list(map(minimum_of, classes))
            )
            cell = survey.cells[record["order"] // block, record["weight"]]
            self.by_label.setdefault(record["label"], []).append(source)
            self.tables.setdefault((cell.order, cell.weight, block), Table(cell, block)).sources.append(
                source
            )
