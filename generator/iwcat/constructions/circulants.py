"""Weighing matrices from arrays of circulants, each given by its first row as a string of +, - and 0."""

from iwcat.core.matrix import Matrix, negated, transposed


def circulant(first_row: str) -> Matrix:
    row = tuple("-0+".index(sign) - 1 for sign in first_row)
    return tuple(row[len(row) - i :] + row[: len(row) - i] for i in range(len(row)))


def two_circulants(*first_rows: str) -> Matrix:
    """[[A, B], [-Bᵀ, Aᵀ]]"""
    a, b = map(circulant, first_rows)
    return _from_blocks([[a, b], [negated(transposed(b)), transposed(a)]])


def goethals_seidel(*first_rows: str) -> Matrix:
    """[[A, BR, CR, DR], [-BR, A, DᵀR, -CᵀR], [-CR, -DᵀR, A, BᵀR], [-DR, CᵀR, -BᵀR, A]]; R reverses."""
    a, *others = map(circulant, first_rows)
    b, c, d = (_reversed_columns(each) for each in others)
    bt, ct, dt = (_reversed_columns(transposed(each)) for each in others)
    return _from_blocks(
        [
            [a, b, c, d],
            [negated(b), a, dt, negated(ct)],
            [negated(c), negated(dt), a, bt],
            [negated(d), ct, negated(bt), a],
        ]
    )


def _reversed_columns(matrix: Matrix) -> Matrix:
    return tuple(row[::-1] for row in matrix)


def _from_blocks(blocks: list[list[Matrix]]) -> Matrix:
    return tuple(sum(pieces, ()) for band in blocks for pieces in zip(*band, strict=True))
