"""Are these two the same?"""

from typing import Any

from iwcat.core.matrix import Matrix, transposed
from iwcat.core.moves import Move
from iwcat.errors import BadInput
from iwcat.groups.equivalence import witness
from iwcat.questions.invariants import QUICK, QUICK_ALIKE, SLOW, SLOW_ALIKE, Invariant

RELATIONS = ("h", "th", "sh")


def equivalent(a: Matrix, b: Matrix, relation: str) -> dict[str, Any]:
    if relation not in RELATIONS:
        raise BadInput(f"the relation must be h, th or sh; got {relation!r}")
    alike = relation == "sh"
    for matrix in (a, b):
        if alike and len(matrix) != len(matrix[0]):
            raise BadInput(f"SH-equivalence needs square matrices; got one of {len(matrix)}×{len(matrix[0])}")
    outcome = _move_or_reason(a, b, alike)
    if relation == "th" and isinstance(outcome, str):
        second = _move_or_reason(transposed(a), b, alike)
        if isinstance(second, Move):
            outcome = second.after_transposing()
        elif second != outcome:
            outcome = f"{outcome}; and with the first transposed, {second}"
    if isinstance(outcome, Move):
        return {"equivalent": True, "relation": relation, "witness": outcome.as_json(), "reason": None}
    reason = f"{outcome[0].upper()}{outcome[1:]}."
    return {"equivalent": False, "relation": relation, "witness": None, "reason": reason}


def _move_or_reason(a: Matrix, b: Matrix, alike: bool) -> Move | str:
    return (
        _difference(a, b, QUICK + QUICK_ALIKE * alike)
        or witness(a, b, alike)
        or _difference(a, b, SLOW + SLOW_ALIKE * alike)
        or "their canonical forms differ, though no simpler invariant that was tried does"
    )


def _difference(a: Matrix, b: Matrix, invariants: list[Invariant]) -> str | None:
    return next(filter(None, (invariant.difference(a, b) for invariant in invariants)), None)
