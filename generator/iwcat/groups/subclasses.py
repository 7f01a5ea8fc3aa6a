"""The symmetric (sign 1) and anti-symmetric (sign -1) SH-classes inside any class.

A member splits into blocks of two kinds: members of primitive classes, and double blocks [[0, X], [±Xᵀ, 0]],
which use up a summand X and a summand Xᵀ.
"""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations_with_replacement, islice, product
from math import prod
from typing import NamedTuple

from iwcat.core.blocks import direct_sum
from iwcat.core.matrix import Matrix, negated, transposed
from iwcat.core.minimum import OutOfReach, move_to_minimum
from iwcat.core.moves import Move
from iwcat.errors import BadInput
from iwcat.groups.automorphisms import Group, automorphism_group
from iwcat.groups.equivalence import canonical_blocks, canonical_form, witness
from iwcat.groups.swaps import members

MOST_ENTRIES = 20_000_000  # in all the subclasses of one class together


class Subclass(NamedTuple):
    representative: Matrix
    minimal: bool
    witness: Move
    group: Group


def subclasses(matrix: Matrix, sign: int) -> list[Subclass]:
    """Each SH-class once, sorted by representative."""
    most = MOST_ENTRIES // len(matrix) ** 2
    choices = [list(islice(ways, most + 1)) for ways in _ways_by_summand(matrix, sign)]
    if prod(map(len, choices)) > most:
        raise BadInput(
            f"the class has more than {most:,} subclasses, which is the limit at order {len(matrix)}; "
            "`symmetrize` without --all still finds one member"
        )
    return sorted(_subclass(matrix, direct_sum(sum(ways, ()))) for ways in product(*choices))


def some_member(matrix: Matrix, sign: int) -> tuple[Matrix, Move] | None:
    """One member with its witness, without the work of finding all."""
    blocks: list[Matrix] = []
    for ways in _ways_by_summand(matrix, sign):
        way = next(ways, None)
        if way is None:
            return None
        blocks += way
    return direct_sum(blocks), witness_to_member(matrix, direct_sum(blocks))


@lru_cache(maxsize=1024)
def primitive_members(matrix: Matrix, sign: int) -> list[Matrix]:
    """Exactly one from each SH-class. Their canonical forms keep GAP's random choices out of the results."""
    return sorted({canonical_form(member, alike=True) for member in members(matrix, sign)})


def _ways_by_summand(matrix: Matrix, sign: int) -> Iterator[Iterator[tuple[Matrix, ...]]]:
    """For each TH-class among the summands, the ways to make blocks of all its copies."""
    copies = Counter(block.matrix for block in canonical_blocks(matrix))
    for summand, count in copies.items():
        partner = canonical_form(transposed(summand))
        if partner == summand:
            yield _ways_alone(summand, count, sign)
        elif copies[partner] != count:
            yield iter(())
        elif summand < partner:
            yield iter([(_double_block(summand, sign),) * count])


def _ways_alone(summand: Matrix, count: int, sign: int) -> Iterator[tuple[Matrix, ...]]:
    for pairs in range(count // 2 + 1):
        for singles in combinations_with_replacement(primitive_members(summand, sign), count - 2 * pairs):
            yield singles + (_double_block(summand, sign),) * pairs


@lru_cache(maxsize=1024)
def _double_block(summand: Matrix, sign: int) -> Matrix:
    zeros = (0,) * len(summand)
    lower = transposed(summand if sign > 0 else negated(summand))
    return tuple(zeros + row for row in summand) + tuple(row + zeros for row in lower)


def _subclass(matrix: Matrix, member: Matrix) -> Subclass:
    try:
        member, minimal = move_to_minimum(member, alike=True).apply(member), True
    except OutOfReach:
        minimal = False
    return Subclass(
        member, minimal, witness_to_member(matrix, member), automorphism_group(member, alike=True)
    )


def witness_to_member(matrix: Matrix, member: Matrix) -> Move:
    move = witness(matrix, member)
    assert move, "a member lies in its class"
    return move
