"""The seeds of the atlas: matrices that no rule derives, each with the place where it was found."""

from contextlib import suppress
from typing import NamedTuple

from iwcat import verify
from iwcat.catalogue.items import Item
from iwcat.catalogue.kinds.cells import cells_of_labels
from iwcat.catalogue.labels import parse_label
from iwcat.catalogue.store import read_document
from iwcat.constructions.blueprints import Blueprint, blueprint_of, record_of
from iwcat.core.cases import Case
from iwcat.errors import BadInput
from iwcat.records import SeedRecord, SeedsRecord
from iwcat.runner.mapper import Mapper


class Seed(NamedTuple):
    case: Case
    source: str  # the label of its class, or the command that finds it again
    blueprint: Blueprint

    def in_words(self) -> str:
        if parse_label(self.source):
            return f"a member of the catalogue's class {self.source}"
        return f"{self.blueprint.in_words()}; `{self.source}` finds it"

    def as_json(self) -> SeedRecord:
        return {**self.case.as_json(), "source": self.source, "blueprint": record_of(self.blueprint)}


class Seeds(Item):
    kind, pattern, position = "seeds", "seeds.json", 3
    stands_alone = True  # its check multiplies each matrix out, and asks the cells only for a label

    def read(self) -> list[Seed]:
        records = read_document(self.path, SeedsRecord)["seeds"]
        with suppress(TypeError):  # a mixture of the two forms of a blueprint
            seeds = [Seed(Case.of(each), each["source"], blueprint_of(each["blueprint"])) for each in records]
            if all(seed.blueprint.fits(seed.case.order) for seed in seeds):
                return seeds
        raise BadInput(f"{self.path} is damaged (some first rows do not fit their order); build it again")

    def check(self, mapper: Mapper) -> None:
        verify.verify_seeds(self.path, self.catalogue)

    def rests_on(self) -> list[Item]:
        with suppress(BadInput):
            return cells_of_labels(self.catalogue, " ".join(seed.source for seed in self.read()))
        return []
