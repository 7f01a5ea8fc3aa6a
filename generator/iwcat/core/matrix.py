"""Integer matrices as tuples of rows. Python compares tuples in the row-lex order."""

from collections.abc import Iterable, Sequence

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


def max_entry(matrix: Matrix) -> int:
    return max(max(max(row), -min(row)) for row in matrix)


def dot(left: Sequence[int], right: Sequence[int]) -> int:
    return sum(a * b for a, b in zip(left, right, strict=True))
