"""The lifts of a class as a record: finding them, storing them, and reading them back.

A stored record leaves out each matrix that follows from the first rows of the circulants and a witness.
"""

import shutil
from collections.abc import Iterator
from functools import partial
from itertools import chain
from pathlib import Path

from iwcat.catalogue.audit import Audit
from iwcat.catalogue.files import write_document
from iwcat.catalogue.items import Cell, Lifts
from iwcat.catalogue.plan import LiftedCell
from iwcat.catalogue.records import SIGNS, group_fields, subclass_lists, with_group_named
from iwcat.catalogue.store import FORMAT, Record, read_labels
from iwcat.catalogue.workspace import workspace
from iwcat.core.matrix import Matrix, dot, freeze, thaw, transposed
from iwcat.core.minimum import OutOfReach, move_to_minimum
from iwcat.core.moves import Move
from iwcat.core.primes import prime_factors
from iwcat.core.smith import rank_modulo
from iwcat.errors import BadInput
from iwcat.groups.automorphisms import automorphism_group
from iwcat.groups.equivalence import witness
from iwcat.lifts.circulants import BlockRows, spelled_out
from iwcat.lifts.classes import classes_of_lifts
from iwcat.lifts.exhaustive import Leaf
from iwcat.runner.checkpoints import Checkpoints
from iwcat.runner.mapper import Mapper, batches
from iwcat.runner.progress import note
from iwcat.runner.runner import Runner
from iwcat.verify import lift_checks
from iwcat.wording import counted

CLASSES_PER_UNIT = 20


def lifts_record(source: Matrix, block: int, label: str | None, leaves: list[Leaf], mapper: Mapper) -> Record:
    """From one leaf for each class. The classes are in the order of their minima."""
    units = batches([leaf.block_rows for leaf in leaves], CLASSES_PER_UNIT)
    title = f"Found {counted(len(leaves), 'class')} of lifts. Finding their groups and subclasses"
    drafts = chain.from_iterable(mapper(draft_lifts, units, title, len(units)))
    classes = [
        {"block_rows": list(leaf.block_rows), "lifts": str(leaf.lifts)} | with_group_named(draft)
        for leaf, draft in zip(leaves, drafts, strict=True)
    ]
    return {
        "format": FORMAT,
        "label": label,
        "block": block,
        "order": len(source) * block,
        "weight": dot(source[0], source[0]),
        "lifts": str(sum(leaf.lifts for leaf in leaves)),
        "classes": sorted(classes, key=minimum_of),
    }


def draft_lifts(lifts: list[BlockRows]) -> list[Record]:
    return [_draft(spelled_out(block_rows)) for block_rows in lifts]


def _draft(matrix: Matrix) -> Record:
    weight = dot(matrix[0], matrix[0])
    primes = prime_factors(weight)
    try:
        to_minimum = move_to_minimum(matrix).as_json()
    except OutOfReach:
        to_minimum = None
    lists = subclass_lists(matrix, witness(transposed(matrix), matrix) is not None)
    for subclass in chain.from_iterable(lists[field] or [] for field in SIGNS):
        del subclass["representative"]
    return {
        "ranks": {str(prime): rank_modulo(matrix, prime) for prime in primes},
        "automorphism_group": group_fields(automorphism_group(matrix)),
        "witness": to_minimum,
    } | lists


def minimum_of(lift: Record) -> Matrix:
    """The same for equivalent lifts, also of different sources. It is empty where it was out of reach."""
    return Move(**lift["witness"]).apply(spelled_out(lift["block_rows"])) if lift["witness"] else ()


def with_matrices(lift: Record) -> Record:
    matrix = spelled_out(lift["block_rows"])
    subclasses = {
        field: [
            {"representative": thaw(Move(**each["witness"]).apply(matrix))} | each for each in lift[field]
        ]
        for field in SIGNS
        if lift[field]
    }
    return {"matrix": thaw(matrix)} | lift | subclasses


def build_lifts(plan: list[LiftedCell], catalogue: Path, runner: Runner) -> Iterator[Record]:
    with workspace(catalogue) as space:
        runner.checkpoints = Checkpoints(checkpoints := space.folder / "lifts")
        audit = Audit(catalogue, runner)
        for label, source, block in _sources(plan, audit):
            item = Lifts.of(catalogue, label, block)
            if item.path.exists() and not audit.verdict(item).error:
                note(f"{item.path} is there and verifies.")
                continue
            leaves = classes_of_lifts(source, block, runner, f"Lifting {label}")
            record = lifts_record(source, block, label, leaves, runner) | {
                "checks": lift_checks(bool(leaves))
            }
            write_document(staged := space.stage(item.path.name), record)
            item.path.parent.mkdir(exist_ok=True)
            audit.admit(item, staged, partial(staged.replace, item.path))
            yield record
        runner.checkpoints = None
        shutil.rmtree(checkpoints, ignore_errors=True)


def _sources(plan: list[LiftedCell], audit: Audit) -> Iterator[tuple[str, Matrix, int]]:
    cells = [Cell.at(audit.catalogue, order, weight) for order, weight, _ in plan]
    for cell in cells:
        if not cell.path.exists():
            raise BadInput(f"{cell.path} is missing; `iwcat build {cell.size[0]} {cell.size[1]}` makes it")
    audit.require(cells)
    for cell, (_, _, block) in zip(cells, plan, strict=True):
        yield from ((label, freeze(rows), block) for label, rows in read_labels(cell.path))
