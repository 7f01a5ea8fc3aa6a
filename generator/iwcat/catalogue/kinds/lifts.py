"""Lifts: a file for each class and block size, named after both."""

import re

from iwcat import verify
from iwcat.catalogue.items import Item
from iwcat.catalogue.kinds.cells import cells_of_labels
from iwcat.catalogue.store import read_document
from iwcat.records import LiftsRecord
from iwcat.runner.mapper import Mapper

LARGEST_QUICK_LIFT = 30


class Lifts(Item):
    kind, pattern, position = "lifts", "lifts/*.json", 2

    def read(self) -> LiftsRecord:
        return read_document(self.path, LiftsRecord)

    def check(self, mapper: Mapper) -> None:
        from iwcat.lifts.recount import second_search  # it brings nauty, which most commands do not need

        verify.verify_lifts(self.path, self.catalogue, second_search, mapper)

    def rests_on(self) -> list[Item]:
        return cells_of_labels(self.catalogue, self.path.stem)

    def seconds(self) -> float:
        return 40 if self.is_large(0) else 0.5

    def is_large(self, classes: int) -> bool:
        size = re.fullmatch(r"([0-9]{1,3})\..*-([0-9]{1,3})", self.path.stem)
        return bool(size and int(size[1]) * int(size[2]) > LARGEST_QUICK_LIFT)
