"""SageMath."""

from iwcat.writing.layout import NESTED_LIST, PYTHON_LISTING, PYTHON_MATRICES, PYTHON_MOVE, Form

_GROUP = """\
moves = [
{moves}
]
signed_matrix = lambda p: matrix(ZZ, [sign(i) * identity_matrix(len(p))[abs(i) - 1] for i in p])
# Each generator (L, R) has L * A * R.T == A.
generators = [(signed_matrix(m["rows"]), signed_matrix(m["columns"])) for m in moves]
# G is Aut(A), as block diagonal matrices.
G = MatrixGroup([block_diagonal_matrix(L, R) for L, R in generators] or [identity_matrix({size})])
"""

_LISTING = PYTHON_LISTING._replace(after=PYTHON_LISTING.after.replace("))", ", G=G))"))

FORM = Form(f"A = matrix(ZZ, {NESTED_LIST})\n", _GROUP, PYTHON_MOVE, _LISTING, PYTHON_MATRICES)
