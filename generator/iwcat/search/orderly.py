"""The orderly search, cut into work units. A unit is a minimal prefix, and stands for all that extends it."""

import ctypes
import heapq
import json
import threading
from collections.abc import Iterator
from math import prod
from typing import Any, NamedTuple

from iwcat.core.kernel import c_ints, load_kernel
from iwcat.core.matrix import Matrix, freeze
from iwcat.runner.mapper import Mapper
from iwcat.search.problem import Problem, obstruction
from iwcat.search.squares import spelled_out, sums_of_squares

# The units depend on the problem alone, so checkpoints fit any number of workers.
ROWS_PER_UNIT = 30_000
MOST_UNITS = 4096

_kernel = load_kernel(__file__, "orderly")
_kernel.open_search.restype = ctypes.c_void_p
_kernel.search_below.restype = ctypes.c_char_p
_thread = threading.local()


class Found(NamedTuple):
    representative: Matrix
    group_order: int


def search(problem: Problem, mapper: Mapper) -> Iterator[Found]:
    """The minimum of each class, in ascending order. Of square matrices, only the primitive ones."""
    if obstruction(problem) or not any(sums_of_squares(problem.weight, problem.order, problem.entries)):
        return
    units = [(problem, prefix) for prefix in unit_prefixes(problem)]
    for classes in mapper(classes_below, units, f"Searching {problem.name}", len(units)):
        for rows, factors in json.loads(classes):
            yield Found(freeze(rows), prod(factors))


def unit_prefixes(problem: Problem) -> list[Matrix]:
    """Splits the prefix that the most rows might follow, until all are small or there are enough."""
    heap: list[tuple[int, Matrix]] = [(-ROWS_PER_UNIT - 1, ())]
    while heap and -heap[0][0] > ROWS_PER_UNIT and len(heap) < MOST_UNITS:
        _, prefix = heapq.heappop(heap)
        for row, following in json.loads(_searcher(problem).below(prefix, only_children=True)):
            rows_left = problem.rows - len(prefix) - 1
            heapq.heappush(heap, (-following if rows_left > 1 else 0, (*prefix, tuple(row))))
    if sum(-following for following, _ in heap) < ROWS_PER_UNIT and all(len(p) == 1 for _, p in heap):
        return [()]
    return sorted(prefix for _, prefix in heap)


def classes_below(unit: tuple[Problem, Matrix]) -> str:
    problem, prefix = unit
    return _searcher(problem).below(prefix, only_children=False)


class _Searcher:
    def __init__(self, problem: Problem) -> None:
        rows, order, weight, entries = self.problem = problem
        shapes = [entry for way in sums_of_squares(weight, order, entries) for entry in spelled_out(way)]
        address = _kernel.open_search(rows, order, weight, c_ints(shapes), len(shapes) // order)
        self.handle = ctypes.c_void_p(address)

    def below(self, prefix: Matrix, only_children: bool) -> str:
        entries = c_ints([entry for row in prefix for entry in row])
        text: bytes | None = _kernel.search_below(self.handle, entries, len(prefix), only_children)
        if text is None:
            raise MemoryError
        return text.decode()

    def __del__(self, close: Any = _kernel.close_search) -> None:
        if hasattr(self, "handle"):
            close(self.handle)


def _searcher(problem: Problem) -> _Searcher:
    """A searcher remembers the path to its last unit. Each thread has its own, as Dask runs several."""
    if getattr(_thread, "problem", None) != problem:
        _thread.searcher, _thread.problem = _Searcher(problem), problem
    searcher: _Searcher = _thread.searcher
    return searcher
