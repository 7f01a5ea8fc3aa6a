"""Sums of squares: the shapes that a row can have."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from math import isqrt

Squares = tuple[tuple[int, int], ...]


def sums_of_squares(total: int, length: int, roots: Sequence[int]) -> Iterator[Squares]:
    """Each way to write `total` as a sum of `length` squares of these roots, which are in ascending order.

    A way is a tuple of (root, multiplicity), the largest root first: 25 in three squares is ((5, 1), (0, 2))
    or ((4, 1), (3, 1), (0, 1)).
    """
    has_zero = 0 in roots

    def extend(way: Squares, left: int, places: int, usable: int) -> Iterator[Squares]:
        for index in reversed(range(min(usable, bisect_right(roots, isqrt(left))))):
            root = roots[index]
            square = root * root
            if square * places < left or not root:
                return
            smaller = roots[index - 1] ** 2 if index else 0
            for count in range(min(places, left // square), 0, -1):
                rest, free = left - count * square, places - count
                if rest > free * smaller:
                    break
                longer = (*way, (root, count))
                if rest and smaller == 1:  # only ones are left; sparing this call halves the time
                    longer, rest, free = (*longer, (1, rest)), 0, free - rest
                if rest:
                    yield from extend(longer, rest, free, index)
                elif not free:
                    yield longer
                elif has_zero:
                    yield (*longer, (0, free))

    if not total:
        return iter([((0, length),)] if has_zero else [])
    return extend((), total, length, len(roots))


def spelled_out(way: Squares) -> list[int]:
    return [root for root, count in way for _ in range(count)]
