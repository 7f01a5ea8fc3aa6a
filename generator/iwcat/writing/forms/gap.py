"""GAP."""

from iwcat.writing.layout import NESTED_LIST, Form, ListingForm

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

_LISTING = ListingForm(
    start="classes := [];;\n",
    before='label := "{label}";;\n',
    after="Add(classes, rec(label := label, A := A, moves := moves, generators := generators, G := G));;\n",
)

FORM = Form(
    f"A := {NESTED_LIST};;\n",
    _GROUP,
    "  rec(rows := [{rows}], columns := [{columns}])",
    _LISTING,
    ListingForm(start="matrices := [];;\n", after="Add(matrices, A);;\n"),
)
