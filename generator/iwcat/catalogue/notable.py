"""The notable matrices of the catalogue: how each is made, and their files."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from iwcat.catalogue.audit import Audit
from iwcat.catalogue.files import write_document
from iwcat.catalogue.identified import identify
from iwcat.catalogue.items import Notable
from iwcat.catalogue.lookup import Lookup
from iwcat.catalogue.projective import incidence_record
from iwcat.catalogue.published import published_catalogue
from iwcat.catalogue.records import with_group_named
from iwcat.catalogue.store import FORMAT, Record
from iwcat.catalogue.workspace import workspace
from iwcat.constructions.attempts import attempts
from iwcat.constructions.blueprints import Bordered
from iwcat.constructions.circulants import goethals_seidel, two_circulants
from iwcat.constructions.projective import projective_matrix
from iwcat.core.cases import Case
from iwcat.core.matrix import Matrix, dot, freeze, thaw
from iwcat.groups.subclasses import some_member
from iwcat.lifts.circulants import block_rows_of, spelled_out
from iwcat.lifts.classes import classes_of_lifts
from iwcat.runner.mapper import in_process
from iwcat.runner.progress import Progress
from iwcat.verify import notable_checks

SEQUENCES_30_17 = ["++-+0+0+++0-00-", "+00-+0000++00--"]
SEQUENCES_28_25 = ["--+-++0", "0++-+--", "+++-+++", "+--0++-"]
SPACES = [(2, 3), (2, 5), (3, 3), (2, 9), (3, 5)]


def build_notable(catalogue: Path) -> Iterator[Record]:
    with workspace(catalogue) as space, Progress("Building the notable matrices", seconds=30):
        (catalogue / "notable").mkdir(exist_ok=True)
        for record in notable_records():
            item = Notable.named(catalogue, record["name"])
            staged = space.stage(item.path.name)
            write_document(staged, record | {"checks": notable_checks(record)})
            Audit(catalogue, in_process).admit(item, staged, partial(staged.replace, item.path))
            yield record


def notable_records() -> Iterator[Record]:
    yield _symmetrized(two_circulants, SEQUENCES_30_17, 1)
    yield _symmetrized(goethals_seidel, SEQUENCES_28_25, 1)
    yield _symmetrized(goethals_seidel, SEQUENCES_28_25, -1)
    for dimension, size in SPACES:
        space = (
            f"Rows and columns are the points of the projective space of dimension {dimension} over the "
            f"field of {size} elements, each with 1 as its first non-zero coordinate. The entry at x, y is "
        )
        weighing, incidence = (projective_matrix(dimension, size, flag) for flag in (False, True))
        yield _record("PW", dimension, size, space + "the quadratic character of x·y.", weighing)
        yield _record("PI", dimension, size, space + "1 where x·y = 0, and 0 elsewhere.", incidence)
    yield _constructed(Case(23, 16, 1))
    yield _lifted("5.16.3.1", 5, symmetric=False)
    yield _lifted("7.25.5.7", 5, symmetric=True)


def _symmetrized(array: Callable[..., Matrix], sequences: list[str], sign: int) -> Record:
    matrix = _member(array(*sequences), sign)
    layout = "[[A, B], [-Bᵀ, Aᵀ]]" if array is two_circulants else "the Goethals-Seidel array"
    rows = ", ".join(f"{name} = {sequence}" for name, sequence in zip("ABCD", sequences, strict=False))
    construction = (
        f"{'A symmetric' if sign > 0 else 'An anti-symmetric'} member, found by symmetrize, of the class of "
        f"{layout} on the circulants with first rows {rows}. Each row of a circulant is the one above it, "
        "shifted one place to the right."
    )
    return _record("SW" if sign > 0 else "AW", len(matrix), dot(matrix[0], matrix[0]), construction, matrix)


def _constructed(case: Case) -> Record:
    found = next(filter(None, attempts(case, seed=0)))
    assert isinstance(found, Bordered) and found.twist == 1, "the words below are for this shape"
    construction = (
        f"What `iwcat construct {case.arguments}` finds: circulant blocks of size {found.block}, with a "
        f"border of width {found.fixed}."
    )
    return _record("SW", case.order, case.weight, construction, found.matrix())


def _lifted(label: str, block: int, symmetric: bool) -> Record:
    source = freeze(Lookup(published_catalogue()).record(label)["representative"])
    lifts = (spelled_out(leaf.block_rows) for leaf in classes_of_lifts(source, block, in_process, label))
    lift = next(each for each in lifts if not symmetric or some_member(each, 1))
    matrix = _member(lift, 1) if symmetric else lift
    construction = (
        f"{'A symmetric member of the class of a' if symmetric else 'A'} lift at block size {block}, whose "
        f"circulants have the first rows {'; '.join(block_rows_of(lift, block))}."
    )
    return _record("SW" if symmetric else "W", len(lift), dot(lift[0], lift[0]), construction, matrix)


def _member(matrix: Matrix, sign: int) -> Matrix:
    found = some_member(matrix, sign)
    assert found, "the classes above have such a member"
    return found[0]


def _record(family: str, first: int, second: int, construction: str, matrix: Matrix) -> Record:
    signed = family != "PI"
    return {
        "format": FORMAT,
        "name": f"{family.lower()}-{first}-{second}",
        "title": f"{family}({first},{second})",
        "construction": construction,
        "matrix": thaw(matrix),
        "signed": signed,
    } | (identify(matrix, Lookup(None)) if signed else with_group_named(incidence_record(matrix)))
