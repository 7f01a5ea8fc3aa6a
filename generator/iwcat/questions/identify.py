"""Which class is this?"""

from collections.abc import Iterator
from itertools import chain

from iwcat.catalogue.identified import identify as identify
from iwcat.catalogue.identified import stages
from iwcat.catalogue.lookup import Lookup
from iwcat.catalogue.store import Record
from iwcat.core.matrix import Matrix, dot, freeze
from iwcat.core.primes import primes_within_reach
from iwcat.core.smith import smith_form
from iwcat.groups.permutations import orbits
from iwcat.groups.profiles import four_profile
from iwcat.runner.progress import Progress


def growing_record(matrix: Matrix, lookup: Lookup) -> Iterator[Record]:
    """The stages of a PIW's record, with one more before the last: the invariants of the literature."""
    records = stages(matrix, lookup)
    yield next(records)
    yield (with_group := next(records))
    with Progress("Finding the Smith form and the 4-profile", seconds=2):
        invariants = _smith_fields(matrix) | {"four_profile": _four_profile(matrix, with_group)}
    yield from (record | invariants for record in chain([with_group], records))


def _smith_fields(matrix: Matrix) -> Record:
    factors = smith_form(matrix)
    primes, rest = primes_within_reach(dot(matrix[0], matrix[0]))
    ranks = {str(prime): sum(factor % prime > 0 for factor in factors) for prime in primes}
    return {"smith_form": factors, "ranks": ranks} | ({"unfactored": rest} if rest > 1 else {})


def _four_profile(matrix: Matrix, record: Record) -> dict[str, int] | None:
    if not set().union(*matrix) <= {1, -1}:
        return None
    on_rows = [move["rows"] for move in record["automorphism_group"]["generators"]]
    profile = four_profile(freeze(record["representative"] or matrix), orbits(on_rows, len(matrix)))
    return None if profile is None else {str(product): count for product, count in profile.items()}
