"""CSV, with the generators in comments."""

from iwcat.writing.layout import Form, ListingForm

_GROUP = """\
# Generators of Aut as signed permutations of the rows and of the columns
{moves}
"""

FORM = Form(
    "{rows}\n",
    _GROUP,
    "# generator {number} rows,{rows}\n# generator {number} columns,{columns}",
    ListingForm(before="# class {label}\n", end="# classes {labels}\n"),
    between_moves="\n",
    between_numbers=",",
    between_rows="\n",
    between_entries=",",
    is_aligned=False,
)
