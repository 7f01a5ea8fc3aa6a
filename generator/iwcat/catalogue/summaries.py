"""The summary of a cell, for the catalogue or computed afresh by `count`."""

from iwcat.catalogue.drafts import drafts
from iwcat.catalogue.labels import pack
from iwcat.counting.tally import Tally
from iwcat.errors import VerificationError
from iwcat.records import FORMAT, Check, Summary
from iwcat.runner.mapper import Mapper
from iwcat.search.classes import classify
from iwcat.search.problem import Problem, why_empty
from iwcat.verify import independent_total


def count_cell(problem: Problem, mapper: Mapper) -> Summary:
    classes = [(pack(matrix), group_order) for matrix, group_order in classify(problem, mapper)]
    tally = Tally(problem.order)
    for draft in drafts(classes, problem.order, len(classes), f"Describing {problem.name}", mapper):
        tally.add(draft.sizes)
    method = "The cardinalities add up to a total that the verifier derives without listing classes."
    summary = summarize(problem, tally, {}, [{"name": "total", "method": method}])
    total = independent_total(problem.order, problem.weight, problem.entries, mapper)
    if total != int(summary["total"]):
        raise VerificationError(
            f"{problem.name} has {total} matrices, but its classes hold {summary['total']}"
        )
    return summary if problem.entries_are_a_range else {**summary, "entries": list(problem.entries)}


def empty_cell(problem: Problem, reason: str) -> Summary:
    """For a cell that a theorem shows to be empty, where a search would take long."""
    checks = [Check(name="total", method=f"The cell is empty. {reason}")]
    return {**summarize(problem, Tally(problem.order), {}, checks), "empty_reason": reason}


def summarize(problem: Problem, tally: Tally, files: dict[str, str], checks: list[Check]) -> Summary:
    return {
        "format": FORMAT,
        "order": problem.order,
        "weight": problem.weight,
        "entry_bound": problem.entry_bound,
        **tally.totals(),
        "empty_reason": None if tally.classes else why_empty(problem),
        "series": tally.series(),
        "decomposition_types": tally.decomposition_types(),
        "files": files,
        "checks": checks,
        "completeness": "recomputed",
    }
