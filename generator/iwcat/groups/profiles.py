"""Help for nauty on ±1 matrices. In a Hadamard matrix any three rows look alike; only sets of four differ."""

import ctypes
from itertools import combinations

from iwcat.core.kernel import load_kernel
from iwcat.core.matrix import Matrix

WORTHWHILE_ORDERS = range(21, 513)  # below, nauty is quick alone; above, there are too many sets of four

_kernel = load_kernel(__file__, "profiles")


def needs_profiles(ranks: Matrix) -> bool:
    return all(size in WORTHWHILE_ORDERS for size in (len(ranks), len(ranks[0]))) and set().union(*ranks) == {
        1,
        -1,
    }


def profile_graph(signs: Matrix) -> tuple[list[list[int]], list[tuple[int, int]]]:
    """Colour classes and edges on the rows, which every move respects."""
    height, width = len(signs), len(signs[0])
    pieces = (row[start : start + 64] for row in signs for start in range(0, width, 64))
    words = [sum(1 << j for j, entry in enumerate(piece) if entry < 0) for piece in pieces]
    hashes = (ctypes.c_uint64 * height**2)()
    _kernel.pair_profiles((ctypes.c_uint64 * len(words))(*words), height, width, hashes)
    colours: dict[tuple[int, ...], list[int]] = {}
    for i in range(height):
        profile = sorted(hashes[min(i, j) * height + max(i, j)] for j in range(height))
        colours.setdefault(tuple(profile), []).append(i)
    pairs = {(i, j): hashes[i * height + j] for i, j in combinations(range(height), 2)}
    joined = set(sorted(set(pairs.values()))[1::2])
    return [colours[key] for key in sorted(colours)], [
        pair for pair, value in pairs.items() if value in joined
    ]
