"""How many of these are really different?"""

from collections.abc import Sequence

from iwcat.core.blocks import joined
from iwcat.core.matrix import Matrix, transposed
from iwcat.core.moves import Move
from iwcat.groups.equivalence import canonical_blocks
from iwcat.questions.equivalent import check_relation
from iwcat.results import Part, Relation
from iwcat.runner.progress import Progress


def partition(matrices: Sequence[Matrix], relation: Relation) -> list[Part]:
    """The classes in the order of their first members. It takes one canonical form a matrix."""
    check_relation(relation, matrices)
    classes: list[Part] = []
    # For each canonical form: its class, whether to transpose, and the move on to the first member.
    known: dict[Matrix, tuple[Part, bool, Move]] = {}
    with Progress("Finding canonical forms", len(matrices)) as progress:
        for position, matrix in enumerate(matrices, 1):
            to_form = joined(canonical_blocks(matrix, relation == "sh"))
            form = to_form.apply(matrix)
            if form not in known:
                classes.append({"members": [], "witnesses": []})
                known[form] = classes[-1], False, to_form.inverse()
                if relation == "th":
                    to_other = joined(canonical_blocks(transposed(matrix)))
                    known.setdefault(
                        to_other.apply(transposed(matrix)), (classes[-1], True, to_other.inverse())
                    )
            found, transpose, to_first = known[form]
            move = to_form.then(to_first)
            found["members"].append(position)
            found["witnesses"].append((Move(move.columns, move.rows, True) if transpose else move).as_json())
            progress.computed += 1
    return classes
