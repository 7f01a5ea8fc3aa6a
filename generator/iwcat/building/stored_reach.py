"""How far a stored cell reaches, so that no build shrinks it."""

from contextlib import suppress
from math import isqrt
from pathlib import Path

from iwcat.catalogue.kinds.cells import Cell
from iwcat.catalogue.store import SUMMARY, read_records, read_summary, refuse_other_format
from iwcat.errors import BadInput, VerificationError
from iwcat.runner.progress import note
from iwcat.search.problem import Problem
from iwcat.verify import verify_checksums


def holds(catalogue: Path, problem: Problem) -> bool:
    """Whether the stored cell claims to reach the problem's entries."""
    claims = Cell.at(catalogue, problem.order, problem.weight).claims()
    return claims is not None and problem.is_within(claims["entry_bound"])


def holds_more(cell: Path, problem: Problem) -> bool:
    """Whether the stored cell reaches larger entries than this build does, and so must stay."""
    if not cell.exists() or (reach := _reach(cell, isqrt(problem.weight))) <= problem.entries[-1]:
        return False
    try:
        verify_checksums(cell)
    except VerificationError as error:
        raise BadInput(
            f"{cell} is damaged ({error}), and this build would lose its entries up to {reach}; "
            f"mend it with `iwcat build {problem.order} {problem.weight} --max-entry {reach}`"
        ) from error
    note(f"{cell} already reaches larger entries, and stays as it is.")
    return True


def _reach(cell: Path, unbounded: int) -> int:
    """The entry bound; or where the summary is damaged, the largest entry that can still be seen."""
    refuse_other_format(cell / SUMMARY)
    with suppress(BadInput):
        return min(read_summary(cell)["entry_bound"] or unbounded, unbounded)
    seen = [0]
    with suppress(ValueError):
        seen += (int(path.name.split(".")[2]) for path in cell.glob("*.*.*.*.yaml"))
    with suppress(BadInput):
        seen += (record["max_entry"] for record in read_records(cell))
    return min(max(seen), unbounded)
