"""Sets of four rows, since in a Hadamard matrix any three look alike: help for nauty, and the 4-profile."""

from collections import Counter
from collections.abc import Callable
from ctypes import Array, c_int64, c_uint64
from functools import lru_cache
from itertools import accumulate, combinations
from math import comb

from iwcat.core.kernel import bind, c_zeros
from iwcat.core.matrix import Matrix

WORTHWHILE_ORDERS = range(21, 513)  # below, nauty is quick alone; above, there are too many sets of four
MOST_PROFILE_WORK = 20_000_000_000  # sets of four times words of a row; some seconds


@bind(__file__, "profiles")
class _Kernel:
    pair_profiles: Callable[[Array[c_uint64], int, int, Array[c_uint64]], None]
    sets_with_first_row: Callable[[Array[c_uint64], int, int, int, Array[c_int64]], None]


def needs_profiles(ranks: Matrix) -> bool:
    sizes = len(ranks), len(ranks[0])
    return all(size in WORTHWHILE_ORDERS for size in sizes) and set().union(*ranks) == {1, -1}


@lru_cache(maxsize=2)  # the rows of a symmetric matrix are its columns
def profile_graph(signs: Matrix) -> tuple[list[list[int]], list[tuple[int, int]]]:
    """Colour classes and edges on the rows, which every move respects."""
    height, width = len(signs), len(signs[0])
    hashes = c_zeros(c_uint64, height**2)
    _Kernel.pair_profiles(_negatives(signs), height, width, hashes)
    colours: dict[tuple[int, ...], list[int]] = {}
    for i in range(height):
        profile = sorted(hashes[min(i, j) * height + max(i, j)] for j in range(height))
        colours.setdefault(tuple(profile), []).append(i)
    pairs = {(i, j): hashes[i * height + j] for i, j in combinations(range(height), 2)}
    joined = set(sorted(set(pairs.values()))[1::2])
    edges = [pair for pair, value in pairs.items() if value in joined]
    return [colours[key] for key in sorted(colours)], edges


def four_profile(signs: Matrix, orbits: list[list[int]]) -> dict[int, int] | None:
    """How many sets of four rows have each absolute product. None if that is too much work.

    One row stands for its orbit under the group, and after it the orbit is left out.
    """
    height, width = len(signs), len(signs[0])
    words, starts = -(-width // 64), [0, *accumulate(map(len, orbits))][:-1]
    if words * sum(comb(height - start - 1, 3) for start in starts) > MOST_PROFILE_WORK:
        return None
    rows = _negatives(tuple(signs[i] for orbit in orbits for i in orbit))
    twelfths: Counter[int] = Counter()
    for start, orbit in zip(starts, orbits, strict=True):
        counts = c_zeros(c_int64, 4 * (width + 1))
        rest = (c_uint64 * (words * (height - start))).from_buffer(rows, 8 * words * start)
        _Kernel.sets_with_first_row(rest, height - start, width, len(orbit), counts)
        for index, count in enumerate(counts):
            others, negatives = divmod(index, width + 1)
            twelfths[abs(width - 2 * negatives)] += 12 * count * len(orbit) // (others + 1)
    return {product: count // 12 for product, count in sorted(twelfths.items()) if count}


def _negatives(signs: Matrix) -> Array[c_uint64]:
    """A bit for each negative entry."""
    pieces = (row[start : start + 64] for row in signs for start in range(0, len(row), 64))
    words = [sum(1 << j for j, entry in enumerate(piece) if entry < 0) for piece in pieces]
    return (c_uint64 * len(words))(*words)
