"""The one interface through which long work is handed out."""

import operator
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, Protocol, TypeVar

Unit = TypeVar("Unit")
Result = TypeVar("Result")


class Mapper(Protocol):
    """Like `map`: lazy, and in order. It may use other processes or machines, and checkpoints.

    So `work` is a module-level function whose result depends on the unit alone, a unit has a `repr` that
    tells it from every other, and a result is plain JSON data (lists, not tuples).

    `count` is the number of units. If they have a length, it may change as they are worked on.
    """

    def __call__(
        self, work: Callable[[Unit], Result], units: Iterable[Unit], title: str, count: int
    ) -> Iterator[Result]: ...


def in_process(
    work: Callable[[Unit], Result], units: Iterable[Unit], title: str, count: int
) -> Iterator[Result]:
    return map(work, units)


def side_by_side(mapper: Mapper, title: str, *tasks: Callable[[], Any]) -> Iterator[Any]:
    """For unlike pieces of work, each a `partial`, that keep no checkpoints."""
    return mapper(operator.call, tasks, title, len(tasks))


def batches(items: Sequence[Unit], size: int) -> list[list[Unit]]:
    return [list(items[start : start + size]) for start in range(0, len(items), size)]
