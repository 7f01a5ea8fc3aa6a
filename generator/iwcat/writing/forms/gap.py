"""GAP."""

from iwcat.writing.layout import NESTED_LIST, Form

_GROUP = """\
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

FORM = Form(f"A := {NESTED_LIST};;\n", _GROUP, "  rec(rows := [{rows}], columns := [{columns}])")
