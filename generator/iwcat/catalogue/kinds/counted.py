"""Counted cells: built and verified once, with only the summary kept."""

from pathlib import Path
from typing import Self

from iwcat import verify
from iwcat.catalogue.items import Item
from iwcat.catalogue.store import read_document
from iwcat.records import CountedRecord
from iwcat.runner.mapper import Mapper


class Counted(Item):
    kind, pattern, position, grounds = "counted", "counted/*.json", 4, "seal"

    @classmethod
    def at(cls, catalogue: Path, order: int, weight: int) -> Self:
        return cls.named(catalogue, f"{order}-{weight}")

    def read(self) -> CountedRecord:
        return read_document(self.path, CountedRecord)

    def check(self, mapper: Mapper) -> None:
        verify.verify_counted(self.path)
