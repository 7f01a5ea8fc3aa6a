"""Integer matrices as tuples of rows. Python compares tuples in the row-lex order."""

from collections.abc import Iterable, Sequence
from operator import mul

Row = tuple[int, ...]
Matrix = tuple[Row, ...]


def freeze(rows: Iterable[Iterable[int]]) -> Matrix:
    return tuple(map(tuple, rows))


def thaw(matrix: Matrix) -> list[list[int]]:
    return list(map(list, matrix))


def transposed(matrix: Matrix) -> Matrix:
    return tuple(zip(*matrix, strict=True))


def negated(matrix: Matrix) -> Matrix:
    return tuple(tuple(-entry for entry in row) for row in matrix)


def max_entry(matrix: Iterable[Iterable[int]]) -> int:
    return max(map(abs, set().union(*matrix)))


def dot(left: Sequence[int], right: Sequence[int]) -> int:
    return sum(map(mul, left, right))


def ranked(matrix: Matrix) -> Matrix:
    """The matrix with its absolute entries replaced by 1, 2, ... in order. This changes no comparison."""
    sizes = sorted(set(map(abs, {0}.union(*matrix))))
    rank = {sign * size: sign * index for index, size in enumerate(sizes) for sign in (1, -1)}
    return tuple([tuple(map(rank.__getitem__, row)) for row in matrix])
