"""The functions about classical weighing matrices: whether there is one, finding one, and lifting to one."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from iwcat.api.cells import with_runner
from iwcat.api.sources import matrix_of
from iwcat.api.types import CATALOGUE, Data, PathName, Rows

if TYPE_CHECKING:
    from iwcat.core.cases import Case
    from iwcat.runner.runner import Runner


def exists(n: int, k: int, kind: str = "any", *, catalogue: PathName | None = None) -> Data:
    """Whether there is a W(n,k) of the kind "any", "symmetric" or "antisymmetric". It never searches.

    >>> exists(22, 21)["reason"]
    'At an order that is 2 modulo 4 the weight must be a sum of two squares, and 21 is not.'
    """
    from iwcat.atlas.answers import answer
    from iwcat.catalogue.lookup import lookup_in
    from iwcat.core.cases import Case

    return answer(Case.checked(n, k, kind), lookup_in(catalogue))


def beyond_classical(case: "Case") -> str:
    """For a command: a line to follow a no, for those who may have meant larger entries."""
    from iwcat.atlas.sentences import beyond_classical

    return beyond_classical(case)


def construct(
    n: int,
    k: int,
    kind: str = "any",
    *,
    prime: int | None = None,
    fixed: int | None = None,
    seed: int = 0,
    seconds: float = 60,
    catalogue: PathName | None = None,
) -> Data:
    """Searches for one W(n,k). The `status` is that of `exists`, and "unknown" when the time is up.

    >>> len(construct(19, 9, "symmetric")["matrix"])
    19
    """
    from iwcat.catalogue.lookup import lookup_in
    from iwcat.core.cases import Case
    from iwcat.questions.construct import construct

    return construct(Case.checked(n, k, kind), prime, fixed, seed, seconds, lookup_in(catalogue))


def lift(
    matrix: Rows | str,
    block: int,
    *,
    first: bool = False,
    catalogue: PathName | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
) -> Data:
    """The number of lifts of an integer weighing matrix at this block size, and one from each H-class.

    >>> lift([[3, 0], [0, 3]], 7)["lifts"]
    '5488'
    """
    from iwcat.catalogue.lookup import lookup_in
    from iwcat.questions.arguments import weighing_matrix
    from iwcat.questions.lift import lift
    from iwcat.runner.runner import Runner

    source, lookup = weighing_matrix(matrix_of(matrix, catalogue)), lookup_in(catalogue)
    with Runner(jobs, scheduler) as runner:
        return lift(source, block, first, lookup, runner)


def build_lifts(
    file: PathName, *, catalogue: PathName = CATALOGUE, jobs: int | None = None, scheduler: str | None = None
) -> Iterator[Data]:
    """Builds the lifts that a file lists, except those that are there and verify, as it is iterated."""
    from iwcat.catalogue.lifting import build_lifts
    from iwcat.catalogue.plan import read_lift_plan

    return with_runner(partial(build_lifts, read_lift_plan(Path(file)), Path(catalogue)), jobs, scheduler)


def build_seeds(
    file: PathName, *, catalogue: PathName = CATALOGUE, jobs: int | None = None, scheduler: str | None = None
) -> Iterator[Data]:
    """Adds a seed for each case that a file lists and that the atlas leaves open, as it is iterated."""
    from iwcat.atlas.growing import grow_seeds
    from iwcat.catalogue.plan import read_seed_plan

    plan = read_seed_plan(Path(file))

    def seeds(runner: "Runner") -> Iterator[Data]:
        return (seed.as_json() for seed in grow_seeds(plan, Path(catalogue), runner))

    return with_runner(seeds, jobs, scheduler)
