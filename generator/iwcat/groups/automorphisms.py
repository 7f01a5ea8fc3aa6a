"""Aut and SAut of a weighing matrix: generators, none of them redundant, and the exact order."""

from functools import lru_cache
from itertools import groupby
from math import factorial
from typing import NamedTuple

from iwcat.core.blocks import split
from iwcat.core.matrix import Matrix
from iwcat.core.moves import Move, SignedPermutation, identity
from iwcat.groups.equivalence import canonical_blocks
from iwcat.groups.nauty import generating_moves
from iwcat.groups.permutations import irredundant, on_points


class Group(NamedTuple):
    order: int
    generators: tuple[Move, ...]


def signs_only(size: int) -> Group:
    """The group that every matrix has: negating all rows and all columns."""
    negative = tuple(-line for line in identity(size))
    return Group(2, (Move(negative, negative),))


def automorphism_group(matrix: Matrix, alike: bool = False) -> Group:
    """Aut; or with `alike`, SAut. That of a direct sum is a product of wreath products."""
    if len(split(matrix, alike)) == 1:
        return _primitive_group(matrix, alike)
    order, generators = 1, []
    for form, equal_blocks in groupby(canonical_blocks(matrix, alike), key=lambda block: block.matrix):
        copies = [block.lines for block in equal_blocks]
        inner = _primitive_group(form, alike)
        order *= inner.order ** len(copies) * factorial(len(copies))
        generators += [
            _carrying(copies[:1], [copies[0].then(move)], len(matrix)) for move in inner.generators
        ]
        if len(copies) > 1:
            generators.append(_carrying(copies[:2], copies[1::-1], len(matrix)))
        if len(copies) > 2:
            generators.append(_carrying(copies, copies[1:] + copies[:1], len(matrix)))
    return Group(order, tuple(generators))


@lru_cache(maxsize=1024)
def _primitive_group(matrix: Matrix, alike: bool) -> Group:
    return spanned_by(generating_moves(matrix, alike), len(matrix))  # nauty's own order is a rounded float


def spanned_by(moves: list[Move], size: int) -> Group:
    """For automorphisms of an invertible matrix, each of which is known by its rows."""
    kept, order = irredundant([on_points(move.rows) for move in moves], 2 * size)
    return Group(order, tuple(moves[index] for index in kept))


def _carrying(sources: list[Move], targets: list[Move], size: int) -> Move:
    """The move that carries the lines of some blocks to those of others, and fixes the rest."""

    def side(pairs: list[tuple[SignedPermutation, SignedPermutation]]) -> SignedPermutation:
        images = list(identity(size))
        for lines, goals in pairs:
            for line, goal in zip(lines, goals, strict=True):
                images[abs(line) - 1] = goal if line > 0 else -goal
        return tuple(images)

    pairs = list(zip(sources, targets, strict=True))
    return Move(side([(a.rows, b.rows) for a, b in pairs]), side([(a.columns, b.columns) for a, b in pairs]))
