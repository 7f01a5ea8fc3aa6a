"""The cells that a file lists."""

from collections.abc import Iterator
from pathlib import Path

from iwcat.building.cells import build_cells
from iwcat.building.kinds import Build
from iwcat.building.plan import problems_in
from iwcat.catalogue.audit import Audit
from iwcat.catalogue.kinds.cells import Cell
from iwcat.records import Summary
from iwcat.runner.progress import note
from iwcat.runner.runner import Runner
from iwcat.search.effort import planned
from iwcat.search.problem import Problem
from iwcat.wording import cell_in_words


def build_list(catalogue: Path, runner: Runner, file: Path) -> Iterator[Summary]:
    """Builds each cell that is missing, stops at a smaller entry, or fails verification."""

    def stored(problem: Problem) -> Cell:
        return Cell.at(catalogue, problem.order, problem.weight)

    def is_lacking(problem: Problem) -> bool:
        claims = stored(problem).claims()
        bound = claims["entry_bound"] if claims else None
        return not stored(problem).path.exists() or not problem.is_within(bound)

    def wanted(problem: Problem) -> bool:
        cell = stored(problem)
        if cell.path.exists() and (error := Audit(catalogue, runner).verdict(cell).error):
            note(f"To be built again: {error}")
            return True
        if not is_lacking(problem):
            note(f"{cell.path} is there and verifies.")
        return is_lacking(problem)

    plan = problems_in(file, "cells")
    lacking = {problem for largest in plan for problem in largest.up_to_its_order() if is_lacking(problem)}
    with planned("Building the listed cells", sorted(lacking), describing=True):
        for largest in plan:
            yield from build_cells(largest, catalogue, runner, wanted)


BUILD = Build(
    "Build the cells that FILE lists, except those that are there and verify.", build_list, cell_in_words
)
