"""Yes with a matrix, no with a reason, or unknown."""

from collections.abc import Iterator
from itertools import takewhile
from pathlib import Path

from iwcat.atlas.derivations import Atlas
from iwcat.atlas.obstructions import obstruction
from iwcat.catalogue.lookup import Lookup
from iwcat.catalogue.store import Record
from iwcat.core.cases import Case
from iwcat.core.matrix import Matrix, freeze, thaw
from iwcat.errors import VerificationError
from iwcat.wording import counted

GRID_ORDER = 64  # up to here the site shows every case, and `verify` multiplies them all out


def answer(case: Case, lookup: Lookup, atlas: Atlas | None = None) -> Record:
    if not obstruction(case):
        atlas = atlas or Atlas(lookup.seeds(), case.order)
        if case in atlas:
            return exists(case, freeze(atlas.matrix(case).tolist()), "\n".join(atlas.steps(case)))
        for label, member in catalogued_members(case, lookup):
            return exists(case, member, f"{case.name} is a member of the catalogue's class {label}.")
    if reason := why_none(case, lookup):
        return case.as_json() | {"status": "none", "reason": reason}
    return case.as_json() | {"status": "unknown", "command": f"iwcat construct {case.arguments}"}


def exists(case: Case, matrix: Matrix, construction: str) -> Record:
    if not case.is_met_by(matrix):
        raise VerificationError(
            f"what was to be {case.with_article} does not multiply out; run `iwcat verify` on the catalogue"
        )
    return case.as_json() | {"status": "exists", "construction": construction, "matrix": thaw(matrix)}


def why_none(case: Case, lookup: Lookup) -> str | None:
    if reason := obstruction(case):
        return reason
    cell, plain = lookup.cell(case.order, case.weight, 1), case._replace(mirror=0)
    if cell is None or next(catalogued_members(case, lookup), None):
        return None
    if classes := sum(1 for _ in catalogued_members(plain, lookup)):
        return (
            f"The catalogue's list of {plain.name} is proved complete. It has {counted(classes, 'class')}, "
            f"and no {case.in_words} lies in {'it' if classes == 1 else 'any'}."
        )
    return f"An exhaustive search finds no {plain.name}, and the verifier's own count confirms it."


def catalogued_members(case: Case, lookup: Lookup) -> Iterator[tuple[str, Matrix]]:
    """With their labels. In a cell, the classes with the entries 0 and ±1 come first."""
    cell = lookup.cell(case.order, case.weight, 1)
    for record in takewhile(lambda record: record["max_entry"] == 1, cell.records() if cell else ()):
        for member in record[f"{case.kind}_subclasses"] if case.mirror else [record]:
            yield record["label"], freeze(member["representative"])


def atlas_of(catalogue: Path, limit: int) -> Atlas:
    return Atlas(Lookup(catalogue).seeds(), limit)
