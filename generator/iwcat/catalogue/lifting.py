"""The lifts of a class as a record, which leaves out each matrix that follows from the others' fields."""

from itertools import chain

from iwcat.catalogue.describing import bare, group_record, named, subclass_lists
from iwcat.catalogue.identified import to_minimum
from iwcat.core.matrix import Matrix, dot, thaw, transposed
from iwcat.core.moves import Move
from iwcat.core.primes import prime_factors
from iwcat.core.smith import rank_modulo
from iwcat.groups.automorphisms import automorphism_group
from iwcat.groups.equivalence import witness
from iwcat.lifts.circulants import BlockRows, spelled_out
from iwcat.lifts.exhaustive import Leaf
from iwcat.records import (
    FORMAT,
    BareLift,
    BareLifts,
    BareSubclass,
    LiftFacts,
    LiftRecord,
    LiftsRecord,
    SubclassRecord,
)
from iwcat.runner.mapper import Mapper, batches
from iwcat.wording import counted

CLASSES_PER_UNIT = 20


def lifts_record(
    source: Matrix, block: int, label: str | None, leaves: list[Leaf], mapper: Mapper
) -> BareLifts:
    """From one leaf for each class. The classes are in the order of their minima."""
    units = batches([leaf.block_rows for leaf in leaves], CLASSES_PER_UNIT)
    title = f"Found {counted(len(leaves), 'class')} of lifts. Finding their groups and subclasses"
    drafts = chain.from_iterable(mapper(draft_lifts, units, title, len(units)))
    classes: list[BareLift] = [
        {
            "block_rows": list(leaf.block_rows),
            "lifts": str(leaf.lifts),
            **draft,
            "automorphism_group": named(draft["automorphism_group"]),
        }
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
        "checks": [],
    }


def draft_lifts(lifts: list[BlockRows]) -> list[LiftFacts]:
    return [_draft(spelled_out(block_rows)) for block_rows in lifts]


def _draft(matrix: Matrix) -> LiftFacts:
    move, lists = to_minimum(matrix), subclass_lists(matrix, witness(transposed(matrix), matrix) is not None)
    return {
        "ranks": {str(p): rank_modulo(matrix, p) for p in prime_factors(dot(matrix[0], matrix[0]))},
        "automorphism_group": group_record(automorphism_group(matrix)),
        "witness": move.as_json() if move else None,
        **lists,
        "symmetric_subclasses": _bare(lists["symmetric_subclasses"]),
        "antisymmetric_subclasses": _bare(lists["antisymmetric_subclasses"]),
    }


def _bare(subclasses: list[SubclassRecord] | None) -> list[BareSubclass] | None:
    return None if subclasses is None else list(map(bare, subclasses))


def minimum_of(lift: BareLift | LiftRecord) -> Matrix:
    """The same for equivalent lifts, also of different sources. It is empty where it was out of reach."""
    return Move.of(lift["witness"]).apply(spelled_out(lift["block_rows"])) if lift["witness"] else ()


def with_matrices(lifts: BareLifts) -> LiftsRecord:
    return {**lifts, "classes": list(map(_with_matrices, lifts["classes"]))}


def _with_matrices(lift: BareLift) -> LiftRecord:
    matrix = spelled_out(lift["block_rows"])

    def filled(subclasses: list[BareSubclass] | None) -> list[SubclassRecord] | None:
        if subclasses is None:
            return None
        return [
            {"representative": thaw(Move.of(each["witness"]).apply(matrix)), **each} for each in subclasses
        ]

    return {
        "matrix": thaw(matrix),
        **lift,
        "symmetric_subclasses": filled(lift["symmetric_subclasses"]),
        "antisymmetric_subclasses": filled(lift["antisymmetric_subclasses"]),
    }
