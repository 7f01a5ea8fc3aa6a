"""The row-lex minimum of a class, with the move that leads to it."""

import ctypes
from functools import lru_cache

from iwcat.core.blocks import joined, normal_blocks
from iwcat.core.kernel import c_ints, load_kernel
from iwcat.core.matrix import Matrix, ranked
from iwcat.core.moves import Move

# A budget of work, not of time, so that the same input always gives the same answer. It lasts some seconds.
MOST_COMPARISONS = 1_000_000_000
MOST_TABLE_ENTRIES = 1_000_000  # rows times distinct absolute entries
WIDEST = 256

_kernel = load_kernel(__file__, "minimum")
_kernel.minimum.restype = ctypes.c_bool


class OutOfReach(Exception):
    """The minimum would take more work than the budget allows."""


def move_to_minimum(matrix: Matrix, alike: bool = False) -> Move:
    """For a weighing matrix A, a move to the least matrix L A R; or with `alike`, to the least M A Mᵀ."""
    return joined(normal_blocks(matrix, _primitive_move, alike))


@lru_cache(maxsize=1024)
def _primitive_move(block: Matrix, alike: bool) -> Move:
    height, width = len(block), len(block[0])
    entries = [entry for row in ranked(block) for entry in row]
    top = max(map(abs, entries))
    lines, budget = c_ints([0] * (height + width)), ctypes.c_int64(MOST_COMPARISONS)
    if width > WIDEST or height * top > MOST_TABLE_ENTRIES:
        raise OutOfReach
    if not _kernel.minimum(c_ints(entries), height, width, top, alike, budget, lines):
        raise OutOfReach
    return Move(tuple(lines[:height]), tuple(lines[height:]))
