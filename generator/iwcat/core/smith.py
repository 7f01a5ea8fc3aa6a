"""The Smith form, and ranks modulo a prime."""

from collections.abc import Sequence
from math import gcd, isqrt
from typing import Any

import numpy
from numpy.typing import NDArray

from iwcat.core.matrix import Matrix, dot

LARGEST_FACTORED = 10**6


def smith_form(matrix: Matrix) -> list[int]:
    """The invariant factors of a PIW, each dividing the next. As A·Aᵀ = kI, they all divide k."""
    order, weight = len(matrix[0]), dot(matrix[0], matrix[0])
    if len(matrix) < order or weight > LARGEST_FACTORED:
        return invariant_factors_modulo(matrix, weight)
    # Aᵀ = k·A⁻¹, so the i-th factor from each end multiply to k, and the squares of the lower ones divide it.
    root = next(root for root in range(isqrt(weight), 0, -1) if weight % root**2 == 0)
    lower = (invariant_factors_modulo(matrix, root) if root > 1 else [1] * order)[: (order + 1) // 2]
    return lower + [weight // factor for factor in reversed(lower[: order // 2])]


def rank_modulo(matrix: Sequence[Sequence[int]], prime: int) -> int:
    """The rank of any integer matrix over the field with a prime number of elements."""
    return invariant_factors_modulo(matrix, prime).count(1)


def invariant_factors_modulo(matrix: Sequence[Sequence[int]], modulus: int) -> list[int]:
    """One for each row of any integer matrix: the gcd of its invariant factor and the modulus."""
    # A residue less the product of two others must fit the type.
    dtype = next((f"i{size}" for size in (2, 4, 8) if modulus**2 < 2 ** (8 * size - 1)), object)
    return _factors(numpy.array([[entry % modulus for entry in row] for row in matrix], dtype), modulus)


def _factors(rest: NDArray[Any], modulus: int) -> list[int]:
    factors: list[int] = []
    scale = 1
    while len(rest) and modulus > 1:
        if not rest.any():
            return factors + [scale * modulus] * len(rest)
        height, rest = len(rest), _without_unit_pivots(rest, modulus)
        factors += [scale] * (height - len(rest))
        if len(rest) < height:
            continue
        divisors = {gcd(int(entry), modulus) for entry in numpy.unique(rest)}
        common = gcd(modulus, *divisors)
        if common > 1:
            rest, modulus, scale = rest // common, modulus // common, scale * common
            continue
        # No entry is a unit, yet no prime divides them all. So one parts the modulus in coprime halves.
        halves = (gcd(pow(divisor, modulus.bit_length(), modulus), modulus) for divisor in divisors)
        half = next(half for half in halves if half < modulus)
        first, second = (_factors(rest % part, part) for part in (half, modulus // half))
        return factors + [scale * a * b for a, b in zip(first, second, strict=True)]
    return factors + [scale] * len(rest)


def _without_unit_pivots(rows: NDArray[Any], modulus: int) -> NDArray[Any]:
    """Each row that has a unit clears that column in the others, and leaves."""
    left = numpy.ones(len(rows), dtype=bool)
    for i, row in enumerate(rows):
        units = (numpy.gcd(row, modulus) == 1).nonzero()[0]
        if len(units):
            left[i], column = False, units[0]
            met = numpy.logical_and(left, rows[:, column]).nonzero()[0]
            pivot_row = row * pow(int(row[column]), -1, modulus) % modulus
            cleared = rows[met] - rows[met, column, None] * pivot_row
            rows[met] = cleared - cleared // modulus * modulus  # numpy divides much faster than it takes %
    return rows[left]
