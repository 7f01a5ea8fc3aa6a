"""The functions that ask the catalogue about its classes."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, cast

from iwcat.api.types import PathName
from iwcat.errors import BadInput
from iwcat.records import ClassRecord
from iwcat.results import Shown

if TYPE_CHECKING:
    from iwcat.questions.query import Query

Numbers = int | str | Iterable[int] | None


class Matches(list[ClassRecord]):
    """Records, with what is known of their completeness."""

    complete: bool  # whether it is proved that no other class matches
    gap: str | None  # if not, why more might
    verdict: str  # both, in the words of the command


def show(label: str, *, catalogue: PathName | None = None) -> Shown:
    """The stored record of a label, or of a notable matrix. BadInput if there is none.

    >>> show("2.25.4.1")["representative"]
    [[-4, -3], [-3, 4]]
    """
    from iwcat.catalogue.lookup import lookup_in

    if not isinstance(label, str):
        raise BadInput(f"a label is a string such as '7.25.4.1'; got {label!r}")
    return cast(Shown, lookup_in(catalogue).record(label))


def query(
    *,
    order: Numbers = None,
    weight: Numbers = None,
    max_entry: Numbers = None,
    aut_order: Numbers = None,
    group_id: str | None = None,
    label: str | None = None,
    primitive: bool | None = None,
    self_transpose: bool | None = None,
    symmetric: bool | None = None,
    antisymmetric: bool | None = None,
    catalogue: PathName | None = None,
) -> Matches:
    """The records that match, in label order. A number may also be several, or text such as "4-8, 12".

    >>> found = query(order="1-2", weight=25, primitive=True)
    >>> [record["label"] for record in found], found.complete
    (['1.25.5.1', '2.25.4.1'], True)
    """
    search = prepared_query(**locals())
    matches = Matches(search)
    matches.complete, matches.gap, matches.verdict = search.gap is None, search.gap, search.verdict
    return matches


def prepared_query(catalogue: PathName | None, **fields: Any) -> "Query":
    """For a command, which prints the records as they come."""
    from iwcat.catalogue.lookup import lookup_in
    from iwcat.questions.query import Query

    return Query(lookup_in(catalogue), fields)
