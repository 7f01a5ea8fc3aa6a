"""The proof that no class is listed twice."""

from collections import Counter
from collections.abc import Callable, Iterator
from math import ceil

from iwcat.core.kernel import UInt64, bind
from iwcat.runner.mapper import Mapper
from iwcat.verify.claims import require

DEPTHS = (2, 3, 4)
STEPS_PER_UNIT = 20_000_000


@bind(__file__, "codeinv")
class _Kernel:
    code_invariant: Callable[[int, bytes, int], UInt64]


def check_distinct(order: int, minima: dict[str, bytes], mapper: Mapper) -> None:
    """Separates the classes, given by label with their packed row-lex minima."""
    tied = list(minima)
    for depth in DEPTHS:
        values = list(_invariants(order, depth, [minima[label] for label in tied], mapper))
        times = Counter(values)
        tied = [label for label, value in zip(tied, values, strict=True) if times[value] > 1]
    # The minimum is a complete invariant, so it decides what is left.
    first: dict[bytes, str] = {}
    for label in tied:
        other = first.setdefault(minima[label], label)
        require(other == label, f"class {label}: it is equivalent to {other}")


def _invariants(order: int, depth: int, matrices: list[bytes], mapper: Mapper) -> Iterator[int]:
    size = ceil(STEPS_PER_UNIT / (order * (2 * order) ** depth))
    units = ((order, depth, matrices[start : start + size]) for start in range(0, len(matrices), size))
    if matrices:
        for values in mapper(code_invariants, units, f"CodeInv on {depth} rows", ceil(len(matrices) / size)):
            yield from values


def code_invariants(unit: tuple[int, int, list[bytes]]) -> list[int]:
    order, depth, matrices = unit
    return [_Kernel.code_invariant(order, cells, depth) for cells in matrices]
