"""Cells: a folder for each order and weight."""

import re
from contextlib import suppress
from pathlib import Path
from typing import Self

from iwcat import verify
from iwcat.catalogue import published
from iwcat.catalogue.items import Item
from iwcat.catalogue.store import SUMMARY, Versioned, cell_folders, read_document, read_summary
from iwcat.errors import BadInput
from iwcat.records import Summary
from iwcat.results import CellFacts, Grounds
from iwcat.runner.mapper import Mapper

LARGEST_VERIFIED = 511


class Cell(Item):
    kind, pattern, position = "cell", "*", 0

    @classmethod
    def all_in(cls, catalogue: Path) -> list[Self]:
        return [cls(catalogue, folder) for folder in cell_folders(catalogue)]

    @classmethod
    def at(cls, catalogue: Path, order: int, weight: int) -> Self:
        return cls.named(catalogue, f"{order}-{weight}")

    @property
    def size(self) -> tuple[int, int]:
        order, weight = map(int, self.path.name.split("-"))
        return order, weight

    def read(self) -> Summary:
        return read_summary(self.path)

    def claims(self) -> Summary | None:
        with suppress(BadInput):  # the verifier says what is wrong with it
            return self.read()
        return None

    def classes(self) -> int:
        return min(claims["h_classes"], 2**53) if (claims := self.claims()) else 0

    def check(self, mapper: Mapper) -> None:
        verify.verify_cell(self.path, self.catalogue, mapper)

    def check_at_once(self) -> None:
        read_document(self.path / SUMMARY, Versioned)
        verify.verify_checksums(self.path)

    def files(self) -> list[Path]:
        return verify.cell_files(self.path)

    def checksums(self) -> dict[str, str]:
        found = super().checksums()
        if self.catalogue == published.PACKED and (claims := self.claims()):
            copies = {name: each for name, each in claims["files"].items() if name.endswith(".yaml")}
            return {SUMMARY: found[SUMMARY]} | dict(sorted((copies | found).items()))  # it has none of them
        return found

    def rests_on(self) -> list[Item]:
        order, weight = self.size
        # A folder may be named after any order, but past the verifier's limit its own check fails.
        return [Cell.at(self.catalogue, n, weight) for n in range(1, min(order, LARGEST_VERIFIED + 1))]

    def arguments(self) -> list[str]:
        return self.path.name.split("-")

    def facts(self, ok: bool, grounds: Grounds) -> CellFacts:
        """What its summary says, if that has just been proved."""
        summary, (order, weight) = self.read() if ok and grounds == "proof" else None, self.size
        return {
            "order": order,
            "weight": weight,
            "checksums_only": grounds != "proof",
            "entry_bound": summary["entry_bound"] if summary else None,
            "h_classes": summary["h_classes"] if summary else None,
            "total": summary["total"] if summary else None,
            "completeness": summary["completeness"] if summary else None,
            "checks": summary["checks"] + [verify.GROUP_IDS] * bool(summary["h_classes"])
            if summary
            else None,
        }

    def seconds(self) -> float:
        order = min(self.size[0], LARGEST_VERIFIED)
        return self.classes() / 2500 * max(1, order / 10) ** 7  # fitted to the published cells

    def is_large(self, classes: int) -> bool:
        return self.classes() > classes


def cells_of_labels(catalogue: Path, text: str) -> list[Item]:
    sizes = re.findall(r"\b([1-9][0-9]{0,2})\.([1-9][0-9]{0,9})\.[0-9]+\.[0-9]+", text)
    return [Cell.at(catalogue, int(order), int(weight)) for order, weight in sorted(set(sizes))]
