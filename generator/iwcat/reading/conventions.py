"""Habits of writing that only the entries can reveal: 0 for -1, a missing border, numbering, and stacks."""

import random
from collections.abc import Iterator, Sequence
from decimal import Decimal
from math import isqrt

from iwcat.core.matrix import Matrix, dot, first_faulty_row, transposed
from iwcat.reading.limits import MAX_ORDER

MOST_RESPONSES = 8  # and other columns beside the factors of a design

_PROBE = list(map(random.Random(0).getrandbits, [64] * MAX_ORDER))


def seems_partial_weighing(matrix: Matrix) -> bool:
    """Freivalds' test of A·Aᵀ = kI, in linear time. It guides the reading and proves nothing."""
    weight = dot(matrix[0], matrix[0])
    if not weight or len(matrix) > len(matrix[0]) or dot(matrix[-1], matrix[-1]) != weight:
        return False
    probe = _PROBE[: len(matrix)]
    image = [dot(column, probe) for column in zip(*matrix, strict=True)]
    return all(dot(row, image) == weight * x for row, x in zip(matrix, probe, strict=True))


def seems_weighing(matrix: Matrix) -> bool:
    return len(matrix) == len(matrix[0]) <= MAX_ORDER and seems_partial_weighing(matrix)


def intended(matrix: Matrix) -> tuple[Matrix, list[str]]:
    """The weighing matrix that a 0/1 matrix, a design or a core stands for, with a note, or the matrix."""
    if 1 < len(matrix) <= MAX_ORDER and not seems_partial_weighing(matrix):
        for candidate, note in _readings(matrix):
            if seems_weighing(candidate) and first_faulty_row(candidate) is None:
                return candidate, [note]
    return matrix, []


def _readings(matrix: Matrix) -> Iterator[tuple[Matrix, str]]:
    height, width, entries = len(matrix), len(matrix[0]), set().union(*matrix)
    if width == 1 and height % 4 == 0 and 0 <= min(entries) <= max(entries) < 2**height:
        note = "read each number as a row, with the bit 1 for 1 and the bit 0 for -1"
        yield from_bits([row[0] for row in matrix]), note
    signs, read = matrix, ""
    if entries == {0, 1}:
        signs, read = with_signs(matrix), "read 0 as -1 and "
        yield signs, "read 0 as -1, since that makes this 0/1 matrix a Hadamard matrix"
    elif entries - {0} == {1, 2} and height > 3:  # modulo 3, or the levels of a design
        signs, read = tuple(tuple(-1 if x == 2 else x for x in row) for row in matrix), "read 2 as -1 and "
        yield signs, "read 2 as -1, since that makes a weighing matrix"
    elif not entries <= {-1, 0, 1}:
        return
    if len(entries) == 2 and height == width + 1 > 2:
        design = "since that makes this design a Hadamard matrix"
        yield tuple((1, *row) for row in signs), f"{read}added a first column of ones, {design}"
    if height == width > 3:  # smaller ones are cores by chance
        # The border has the sign that makes the sum of each row 0.
        corner = -sum(signs[0])
        added = f"{read}added a first row and column of"
        if len(entries) == 2 and abs(corner) == 1:
            bordered = ((corner,) * (width + 1), *((corner, *row) for row in signs))
            yield bordered, f"{added} {corner}, since that makes a Hadamard matrix"
        if len(entries) == 3 and corner == 0:
            bordered = ((0, *(1,) * width), *((1, *row) for row in signs))
            yield bordered, f"{added} 1 around a 0, since that makes a conference matrix"


def with_signs(matrix: Matrix) -> Matrix:
    return tuple(tuple([2 * entry - 1 for entry in row]) for row in matrix)


def from_bits(rows: list[int]) -> Matrix:
    return with_signs(tuple(tuple(map(int, f"{row:0{len(rows)}b}")) for row in rows))


def unflattened(matrix: Matrix) -> list[Matrix]:
    """Weighing matrices that the rows, or a lone column, list entry by entry, perhaps after the order."""
    lists = matrix if len(matrix[0]) > 1 else (tuple(row[0] for row in matrix),)
    order = isqrt(len(lists[0]))
    if len(lists[0]) == order**2 + 1 and {each[0] for each in lists} == {order}:
        lists = tuple(each[1:] for each in lists)
    if order < 3 or order**2 != len(lists[0]) or (len(lists) > 1 and _is_plausible(matrix)):
        return []
    if len(lists) > order and seems_partial_weighing(matrix):  # a larger one that lost a row
        return []
    squares = [tuple(each[start : start + order] for start in range(0, order**2, order)) for each in lists]
    return squares if all(map(_is_plausible, squares)) else []


def without_numbering(matrix: Matrix) -> tuple[Matrix, list[str]]:
    """Leave out a first row or column that only counts, if a weighing matrix remains."""
    height, width = len(matrix), len(matrix[0])
    top, left = matrix[0], [row[0] for row in matrix]
    if height == width + 1 and (counts_up(top) or top == (width, width)):
        inner, what = matrix[1:], "row"
    elif width == height + 1 and counts_up(left):
        inner, what = tuple(row[1:] for row in matrix), "column"
    elif width == height and counts_up(top[1:]) and counts_up(left[1:]):
        inner, what = tuple(row[1:] for row in matrix[1:]), "row and column"
    elif 2 < height == width and counts_up(left) and _is_plausible(design := tuple(r[1:] for r in matrix)):
        inner, what = design, "column"
    else:
        return matrix, []
    if not _is_plausible(inner):
        return matrix, [f"kept the first {what} as entries, though it may be numbering"] * (len(inner) > 2)
    return inner, [f"took the first {what} for numbering, and left it out"]


def without_responses(matrix: Matrix) -> tuple[Matrix, list[str]]:
    """Leave out the columns of a design that hold no signs, if it then stands for a Hadamard matrix."""
    if len(matrix) % 4 or len(matrix[0]) < len(matrix) or max(map(max, matrix)) < 2:
        return matrix, []
    others = [
        j for j, column in enumerate(transposed(matrix)) if 2 * sum(abs(x) > 1 for x in column) > len(matrix)
    ]
    if not 0 < len(others) <= min(MOST_RESPONSES, len(matrix[0]) - len(matrix) + 1):
        return matrix, []
    design = tuple(tuple(x for j, x in enumerate(row) if j not in others) for row in matrix)
    if set().union(*design) != {1, -1} or not _is_plausible(design):
        return matrix, []
    return design, [f"took column {j + 1} for no factor of this design, and left it out" for j in others]


def unstacked(matrix: Matrix) -> list[Matrix]:
    """The weighing matrices that follow each other here with no line between them, or else the matrix."""
    order = len(matrix[0])
    if not 1 < order < len(matrix):
        return [matrix]
    squares = [matrix[start : start + order] for start in range(0, len(matrix), order)]
    return squares if all(map(_is_plausible, squares)) else [matrix]


def possible_triples(matrix: Matrix) -> Iterator[Matrix]:
    """Triples of a row, a column and an entry that may fill a square.

    They are the rows themselves, perhaps under one of sizes; or each row lists its columns with their signs.
    """
    if 1 < len(matrix[0]) < len(matrix) <= MAX_ORDER:
        # Orthogonal columns of one length are what is left of a weighing matrix that lost columns.
        if seems_partial_weighing(transposed(matrix)) or _is_plausible(matrix):
            return
        listed = [set(map(abs, row)) for row in matrix]
        if {*map(len, listed)} == {len(matrix[0])} and set().union(*listed) == {*range(1, len(matrix) + 1)}:
            yield tuple((i, abs(j), j // abs(j)) for i, row in enumerate(matrix, 1) for j in row)
    if len(matrix[0]) == 3 and len(matrix) > 3:
        sized = matrix[0][0] == matrix[0][1] and matrix[0][2] == len(matrix) - 1
        for triples in (matrix, matrix[1:]) if sized else (matrix,):
            rows, columns = ({triple[side] for triple in triples} for side in (0, 1))
            distinct = len({triple[:2] for triple in triples}) == len(triples)
            if distinct and rows == columns and len(rows) <= MAX_ORDER and counts_up(sorted(rows)):
                yield triples


def seem_positions(matrix: Matrix) -> bool:
    """Whether the rows are many different pairs of indices, perhaps each with an entry."""
    if len(matrix) < 7 or len(matrix[0]) not in (2, 3):
        return False
    pairs = {row[:2] for row in matrix}
    return len(pairs) == len(matrix) and all(0 <= index < len(matrix) for pair in pairs for index in pair)


def _is_plausible(matrix: Matrix) -> bool:
    return seems_weighing(intended(matrix)[0])


def counts_up(numbers: Sequence[int | Decimal]) -> bool:
    """Whether there are several numbers, and they count up from 0 or 1."""
    return (
        len(numbers) > 1 and numbers[0] in (0, 1) and all(n == numbers[0] + i for i, n in enumerate(numbers))
    )
