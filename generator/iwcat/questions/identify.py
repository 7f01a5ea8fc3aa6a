"""Which class is this?"""

from iwcat.catalogue.labels import label_key
from iwcat.catalogue.lookup import Lookup
from iwcat.catalogue.records import describe, with_group_named
from iwcat.catalogue.store import Record
from iwcat.core.blocks import split
from iwcat.core.matrix import Matrix, transposed
from iwcat.core.minimum import OutOfReach, move_to_minimum
from iwcat.core.moves import Move
from iwcat.groups.automorphisms import automorphism_group
from iwcat.groups.equivalence import witness


def identify(matrix: Matrix, lookup: Lookup) -> Record:
    to_minimum = _to_minimum(matrix)
    subject = to_minimum.apply(matrix) if to_minimum else matrix
    transpose = transposed(subject)
    to_transpose = (to_minimum and _to_minimum(transpose)) or witness(transpose, subject)
    transpose = to_transpose.apply(transpose) if to_transpose else transpose
    own_transpose = bool(to_transpose) and transpose == subject

    components = [(len(block), _label(block, lookup)) for block, _ in split(subject)]
    components.sort(key=lambda pair: (pair[0], pair[1] is None, label_key(pair[1] or "0")))
    label = lookup.label(subject) if to_minimum else None
    reason = lookup.why_absent(subject) or "Its row-lex minimum is out of reach."
    record = with_group_named(describe(subject, automorphism_group(subject), own_transpose))
    return record | {
        "label": label,
        "representative": record["representative"] if to_minimum else None,
        "components": [label for _, label in components],
        "transpose": lookup.label(transpose) if to_minimum and to_transpose else None,
        "transpose_witness": to_transpose and to_transpose.after_transposing().as_json(),
        "component_orders": [order for order, _ in components],
        "equivalent_to_transpose": own_transpose,
        "no_label_reason": None if label else reason,
        "witness": to_minimum and to_minimum.as_json(),
    }


def _to_minimum(matrix: Matrix) -> Move | None:
    try:
        return move_to_minimum(matrix)
    except OutOfReach:
        return None


def _label(block: Matrix, lookup: Lookup) -> str | None:
    move = None if lookup.why_absent(block) else _to_minimum(block)
    return lookup.label(move.apply(block)) if move else None
