"""The orderly search, cut into work units. A unit is a few minimal prefixes, with all that extends them."""

import heapq
from collections.abc import Callable, Iterator
from math import prod
from typing import NamedTuple

import msgspec

from iwcat.core.kernel import Handle, Ints, Text, bind, c_ints, kept_by_each_thread
from iwcat.core.matrix import Matrix, freeze
from iwcat.runner.mapper import Mapper, Unit, batches
from iwcat.search.problem import Problem, obstruction
from iwcat.search.squares import spelled_out, sums_of_squares

# The units depend on the problem alone, so checkpoints fit any number of workers.
WORK_PER_UNIT = 1 << 24
MOST_PREFIXES = 4096
UNITS_PER_RUN = 8  # neighbours share the work on their prefix
_GOLDEN = 0x9E3779B9


@bind(__file__, "orderly")
class _Kernel:
    open_search: Callable[[int, int, int, Ints, int], Handle]
    search_below: Callable[[Handle, Ints, int, bool], Text]


class HClass(NamedTuple):
    representative: Matrix
    group_order: int


def search(problem: Problem, mapper: Mapper, ascending: bool = True) -> Iterator[HClass]:
    """The minimum of each class. Of square matrices, only the primitive ones."""
    if obstruction(problem) or not any(sums_of_squares(problem.weight, problem.order, problem.entries)):
        return
    units = [(problem, prefixes) for prefixes in work_units(problem)]
    if not ascending:
        units = _spread(units)
    for results in mapper(classes_below, units, f"Searching {problem.name}", len(units)):
        for classes in results:
            yield from (HClass(freeze(rows), prod(factors)) for rows, factors in msgspec.json.decode(classes))


def work_units(problem: Problem) -> list[list[Matrix]]:
    """Splits the prefix with the most work until all are small or there are enough; then joins small ones."""
    heap: list[tuple[int, Matrix]] = [(-WORK_PER_UNIT - 1, ())]
    for _ in range(MOST_PREFIXES):
        if not 0 < len(heap) < MOST_PREFIXES or -heap[0][0] <= WORK_PER_UNIT:
            break
        _, prefix = heapq.heappop(heap)
        rows_left = problem.rows - len(prefix) - 1
        for row, following in msgspec.json.decode(_below(problem, prefix, only_children=True)):
            heapq.heappush(heap, (-_guess_work(problem, following, rows_left), (*prefix, tuple(row))))
    units: list[list[Matrix]] = []
    room = 0
    for prefix, work in sorted((prefix, -work) for work, prefix in heap):
        if not units or work > room:
            units.append([])
            room = WORK_PER_UNIT
        units[-1].append(prefix)
        room -= work
    return units


def _spread(units: list[Unit]) -> list[Unit]:
    """Heavy units lie together. Taken in short runs from all over, the first tell the pace of the rest."""
    runs = batches(units, UNITS_PER_RUN)
    return [unit for i in sorted(range(len(runs)), key=lambda i: i * _GOLDEN % 2**32) for unit in runs[i]]


def _guess_work(problem: Problem, following: int, rows_left: int) -> int:
    """From the number of rows that might follow a prefix. Only a square matrix has its last rows forced."""
    columns_left = rows_left + problem.order - problem.rows
    return following << min(columns_left, max(10, problem.order - 6)) if rows_left else 0


def classes_below(unit: tuple[Problem, list[Matrix]]) -> list[str]:
    problem, prefixes = unit
    return [_below(problem, prefix, only_children=False) for prefix in prefixes]


def _below(problem: Problem, prefix: Matrix, only_children: bool) -> str:
    entries = c_ints([entry for row in prefix for entry in row])
    text = _Kernel.search_below(_searcher(problem), entries, len(prefix), only_children)
    if text is None:
        raise MemoryError
    return text.decode()


@kept_by_each_thread
def _searcher(problem: Problem) -> Handle:
    """It remembers the path to its last unit."""
    rows, order, weight, entries = problem
    shapes = [entry for way in sums_of_squares(weight, order, entries) for entry in spelled_out(way)]
    return _Kernel.open_search(rows, order, weight, c_ints(shapes), len(shapes) // order)
