"""The seeds of the atlas: matrices that no rule derives, each with the place where it was found."""

from pathlib import Path
from typing import NamedTuple

from iwcat.catalogue.store import Record, read_document
from iwcat.constructions.blueprints import Blueprint, blueprint_of
from iwcat.core.cases import Case
from iwcat.core.matrix import Matrix


class Seed(NamedTuple):
    case: Case
    source: str  # the command that finds it again, or the label or name of a matrix in its class
    blueprint: Blueprint

    def matrix(self) -> Matrix:
        return self.blueprint.matrix()

    def in_words(self) -> str:
        if self.source.startswith("iwcat"):
            return f"{self.blueprint.in_words()}; `{self.source}` finds it"
        return f"a member of the catalogue's class {self.source}"

    def as_json(self) -> Record:
        return self.case.as_json() | {"source": self.source, "blueprint": self.blueprint._asdict()}


def read_seeds(path: Path) -> list[Seed]:
    """From a file that has passed the verifier."""
    return list(map(_seed, read_document(path)["seeds"])) if path.exists() else []


def _seed(fields: Record) -> Seed:
    case = Case.checked(fields["order"], fields["weight"], fields["kind"])
    return Seed(case, fields["source"], blueprint_of(fields["blueprint"]))
