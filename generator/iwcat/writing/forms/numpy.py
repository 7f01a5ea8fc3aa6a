"""numpy."""

from iwcat.writing.layout import NESTED_LIST, PYTHON_LISTING, PYTHON_MATRICES, PYTHON_MOVE, Form

_GROUP = """\
moves = [
{moves}
]
signed_matrix = lambda p: np.diag(np.sign(p)) @ np.eye(len(p), dtype=int)[np.abs(p) - 1]
# Each generator (L, R) of Aut(A) has L @ A @ R.T == A.
generators = [(signed_matrix(m["rows"]), signed_matrix(m["columns"])) for m in moves]
"""

_ARRAY = f"import numpy as np\nA = np.array({NESTED_LIST}"

FORM = Form(
    f"{_ARRAY})\n",
    _GROUP,
    PYTHON_MOVE,
    PYTHON_LISTING,
    PYTHON_MATRICES,
    huge_matrix=f"{_ARRAY}, dtype=object)\n",
)
