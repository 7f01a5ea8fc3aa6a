"""A matrix, or a class with its generators, as text to paste into another system.

Generators are written as the records' moves, followed by a few lines of code that turn each into a pair of
signed permutation matrices (L, R) with L·A·Rᵀ = A. So A is the only matrix that the text spells out.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from iwcat.core.matrix import Matrix, max_entry
from iwcat.errors import BadInput

Move = Mapping[str, Sequence[int]]

_GAP_GROUP = """\
moves := [
{moves}
];;
signedMatrix := p -> List(p, i -> SignInt(i) * IdentityMat(Length(p))[AbsInt(i)]);;
# Each generator [L, R] has L * A * TransposedMat(R) = A.
generators := List(moves, m -> [signedMatrix(m.rows), signedMatrix(m.columns)]);;
# G is Aut(A). Its points are the rows, then the columns, then the negatives of both.
units := IdentityMat({size});;
G := Action(Group(List(generators, DirectSumMat), units), Concatenation(units, -units));;
"""

_SAGE_GROUP = """\
moves = [
{moves}
]
signed_matrix = lambda p: matrix(ZZ, [sign(i) * identity_matrix(len(p))[abs(i) - 1] for i in p])
# Each generator (L, R) has L * A * R.T == A.
generators = [(signed_matrix(m["rows"]), signed_matrix(m["columns"])) for m in moves]
# G is Aut(A), as block diagonal matrices.
G = MatrixGroup([block_diagonal_matrix(L, R) for L, R in generators] or [identity_matrix({size})])
"""

_MAGMA_GROUP = """\
Move := recformat<rows, columns>;
moves := [
{moves}
];
SignedMatrix := func<p | Matrix(Integers(), #p, #p, [<i, Abs(p[i]), Sign(p[i])> : i in [1..#p]])>;
// Each generator <L, R> has L * A * Transpose(R) eq A.
generators := [<SignedMatrix(m`rows), SignedMatrix(m`columns)> : m in moves];
// G is Aut(A), as block diagonal matrices.
G := MatrixGroup<{size}, Integers() | [DiagonalJoin(g[1], g[2]) : g in generators]>;
"""

_NUMPY_GROUP = """\
moves = [
{moves}
]
signed_matrix = lambda p: np.diag(np.sign(p)) @ np.eye(len(p), dtype=int)[np.abs(p) - 1]
# Each generator (L, R) of Aut(A) has L @ A @ R.T == A.
generators = [(signed_matrix(m["rows"]), signed_matrix(m["columns"])) for m in moves]
"""

_LATEX_GROUP = r"""% Generators (p, q) of Aut(A), as signed permutations of the rows and of the columns:
% A[i][j] = sign(p[i]) sign(q[j]) A[|p[i]|][|q[j]|].
\[\begin{{aligned}}
{moves}
\end{{aligned}}\]
"""

_CSV_GROUP = """\
# Generators of Aut as signed permutations of the rows and of the columns
{moves}
"""


def _joined(numbers: Iterable[int], separator: str = ", ") -> str:
    return separator.join(map(str, numbers))


def _aligned_rows(matrix: Matrix, separator: str) -> list[str]:
    width = max(len(str(extreme)) for row in matrix for extreme in (min(row), max(row)))
    return [separator.join([str(entry).rjust(width) for entry in row]) for row in matrix]


def _nested_list(matrix: Matrix) -> str:
    return "[\n  [" + "],\n  [".join(_aligned_rows(matrix, ", ")) + "]\n]"


def _gap(matrix: Matrix) -> str:
    return f"A := {_nested_list(matrix)};;\n"


def _sage(matrix: Matrix) -> str:
    return f"A = matrix(ZZ, {_nested_list(matrix)})\n"


def _magma(matrix: Matrix) -> str:
    return f"A := Matrix(Integers(), {_nested_list(matrix)});\n"


def _numpy(matrix: Matrix) -> str:
    # Past this bound A @ A.T would wrap round in 64 bits.
    exact = ", dtype=object" if len(matrix[0]) * max_entry(matrix) ** 2 >= 2**63 else ""
    return f"import numpy as np\nA = np.array({_nested_list(matrix)}{exact})\n"


def _latex(matrix: Matrix) -> str:
    # An array, since pmatrix stops at ten columns and centres the signs.
    rows = " \\\\\n".join(_aligned_rows(matrix, " & "))
    return f"\\[A = \\left(\\begin{{array}}{{{'r' * len(matrix[0])}}}\n{rows}\n\\end{{array}}\\right)\\]\n"


def _csv(matrix: Matrix) -> str:
    return "".join(f"{_joined(row, ',')}\n" for row in matrix)


@dataclass(frozen=True)
class _Form:
    matrix: Callable[[Matrix], str]
    group: str
    move: str
    between_moves: str = ",\n"
    between_numbers: str = ", "


_PYTHON_MOVE = '  {{"rows": [{rows}], "columns": [{columns}]}}'
_LATEX_MOVE = "p_{{{number}}} &= ({rows}), & q_{{{number}}} &= ({columns})"
_CSV_MOVE = "# generator {number} rows,{rows}\n# generator {number} columns,{columns}"

_FORMS = {
    "gap": _Form(_gap, _GAP_GROUP, "  rec(rows := [{rows}], columns := [{columns}])"),
    "sage": _Form(_sage, _SAGE_GROUP, _PYTHON_MOVE),
    "magma": _Form(_magma, _MAGMA_GROUP, "  rec<Move | rows := [{rows}], columns := [{columns}]>"),
    "numpy": _Form(_numpy, _NUMPY_GROUP, _PYTHON_MOVE),
    "latex": _Form(_latex, _LATEX_GROUP, _LATEX_MOVE, between_moves=" \\\\\n"),
    "csv": _Form(_csv, _CSV_GROUP, _CSV_MOVE, between_moves="\n", between_numbers=","),
}

FORMS = tuple(_FORMS)


def _form_named(form: str) -> _Form:
    if form not in _FORMS:
        raise BadInput(f"the form {form!r} is none of {', '.join(FORMS)}")
    return _FORMS[form]


def write_matrix(matrix: Matrix, form: str) -> str:
    """The matrix in one of `FORMS`, named A where the form has names. The text ends with a newline.

    >>> write_matrix(((3, 4), (4, -3)), "csv")
    '3,4\\n4,-3\\n'
    """
    return _form_named(form).matrix(matrix)


def write_class(matrix: Matrix, generators: Iterable[Move], form: str) -> str:
    """The matrix, then the generators of its group, given as moves `{"rows": p, "columns": q}`.

    The code forms define `A`, `moves` and `generators`. GAP, Sage and Magma get the group `G` too.
    """
    chosen = _form_named(form)
    moves = chosen.between_moves.join(
        chosen.move.format(
            number=number,
            rows=_joined(move["rows"], chosen.between_numbers),
            columns=_joined(move["columns"], chosen.between_numbers),
        )
        for number, move in enumerate(generators, 1)
    )
    return chosen.matrix(matrix) + chosen.group.format(moves=moves, size=len(matrix) + len(matrix[0]))
