"""The closed formula for the total, at weights that no cube divides, up to order 11.

The rows of an IW(n,k) span a self-dual code over Z/k. The integer vectors in such a code form a unimodular
lattice, scaled by √k, and the matrices are the frames of those lattices that are Zⁿ.
"""

from collections import Counter
from fractions import Fraction
from itertools import product
from math import isqrt, prod

from iwcat.verify.proofs.codes import count_codes, shares

LARGEST_ORDER = 11  # from 12 on there is a third lattice, and single vectors no longer tell them apart


def has_formula(order: int, weight: int) -> bool:
    return order <= LARGEST_ORDER and max(factors(weight).values(), default=0) <= 2


def frames_by_formula(order: int, weight: int) -> Fraction:
    """Up to order 7 each lattice is Zⁿ. Past that it may be E8 + Zⁿ⁻⁸, which has 16 vectors of norm 1 fewer.
    These are the integer vectors of norm k in the code.
    """
    codes = self_dual_codes(order, weight)
    if order < 8 or not codes:
        return Fraction(codes)
    return (_codes_with_a_row(order, weight) - 2 * (order - 8) * codes) / 16


def self_dual_codes(length: int, modulus: int) -> int:
    return prod(count_codes(length, p, power) for p, power in factors(modulus).items())


def _codes_with_a_row(n: int, weight: int) -> Fraction:
    """The number of pairs of a self-dual code and a vector of this norm in it, prime by prime."""
    pairs = Fraction(0)
    for choice in product(*(shares(n, weight, p, power) for p, power in factors(weight).items())):
        norm = weight // prod(share.divisor for share in choice) ** 2
        vectors = _count_vectors(n, norm, any(share.all_odd for share in choice))
        pairs += vectors * prod(share.codes for share in choice)
    return pairs


def _count_vectors(length: int, norm: int, all_odd: bool) -> int:
    squares = [x * x for x in range(-isqrt(norm), isqrt(norm) + 1) if x % 2 or not all_odd]
    counts = [1] + [0] * norm
    for _ in range(length):
        counts = [sum(counts[total - x] for x in squares if x <= total) for total in range(norm + 1)]
    return counts[norm]


def factors(number: int) -> Counter[int]:
    found: Counter[int] = Counter()
    for p in range(2, isqrt(number) + 1):
        while number % p == 0:
            found[p] += 1
            number //= p
    return found + Counter([number] if number > 1 else [])
