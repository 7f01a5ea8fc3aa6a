"""Checking a matrix that a user hands in."""

import operator
from collections.abc import Iterable
from typing import Any

from iwcat.core.matrix import Matrix, dot
from iwcat.errors import BadInput

LARGEST_MATRIX = 1000
LARGEST_ENTRY_DIGITS = 1000

Rows = Iterable[Iterable[Any]]


def integer_matrix(rows: Rows) -> Matrix:
    """From lists, a numpy array or the like, as Python's exact integers."""
    try:
        matrix = tuple(
            tuple(map(_integer, row)) for row in (rows.tolist() if hasattr(rows, "tolist") else rows)
        )
    except TypeError as error:
        raise BadInput(f"a matrix must be rows of integers ({error})") from error
    if not matrix or not matrix[0]:
        raise BadInput("the matrix is empty")
    for i, row in enumerate(matrix, 1):
        if len(row) != len(matrix[0]):
            raise BadInput(f"row {i} has {len(row)} entries, and row 1 has {len(matrix[0])}")
    if max(len(matrix), len(matrix[0])) > LARGEST_MATRIX:
        raise BadInput(
            f"the matrix is {len(matrix)}×{len(matrix[0])}; the limit is {LARGEST_MATRIX:,} each way"
        )
    if max(abs(entry) for row in matrix for entry in row) >= 10**LARGEST_ENTRY_DIGITS:
        raise BadInput(f"an entry has more than {LARGEST_ENTRY_DIGITS:,} digits, which is the limit")
    return matrix


def weighing_matrix(rows: Rows) -> Matrix:
    matrix = integer_matrix(rows)
    if fault := first_fault(matrix):
        raise BadInput(f"this is no integer weighing matrix: {fault}")
    return matrix


def first_fault(matrix: Matrix) -> str | None:
    """The first way in which A·Aᵀ = kI fails."""
    if len(matrix) != len(matrix[0]):
        return f"it has {len(matrix)} rows and {len(matrix[0])} columns"
    weight = dot(matrix[0], matrix[0])
    if not weight:
        return "row 1 is zero"
    for j, row in enumerate(matrix):
        for i, earlier in enumerate(matrix[:j]):
            if product := dot(earlier, row):
                return f"rows {i + 1} and {j + 1} have product {product}, not 0"
        if (norm := dot(row, row)) != weight:
            return f"row {j + 1} has product {norm} with itself, and row 1 has {weight}"
    return None


def _integer(entry: Any) -> int:
    if isinstance(entry, bool) or not hasattr(entry, "__index__"):
        raise TypeError(f"got {entry!r}")
    return operator.index(entry)
