"""The cells that a file lists."""

from collections.abc import Iterator
from pathlib import Path

from iwcat.building.cells import build_cells
from iwcat.building.kinds import Build
from iwcat.building.plan import problems_in
from iwcat.building.stored_reach import holds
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

    def wanted(problem: Problem) -> bool:
        cell = Cell.at(catalogue, problem.order, problem.weight)
        if cell.path.exists() and (error := Audit(catalogue, runner).verdict(cell).error):
            note(f"To be built again: {error}")
            return True
        if is_there := holds(catalogue, problem):
            note(f"{cell.path} is there and verifies.")
        return not is_there

    plan = problems_in(file, "cells")
    lacking = {each for largest in plan for each in largest.up_to_its_order() if not holds(catalogue, each)}
    with planned("Building the listed cells", sorted(lacking), describing=True):
        for largest in plan:
            yield from build_cells(largest, catalogue, runner, wanted)


BUILD = Build(
    "Build the cells that FILE lists, except those that are there and verify.", build_list, cell_in_words
)
