"""The functions that ask the catalogue about its classes."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, TypeVar, cast

from iwcat.api.types import PathName
from iwcat.errors import BadInput
from iwcat.records import ClassRecord
from iwcat.results import Shown

if TYPE_CHECKING:
    from iwcat.catalogue.columns import Column
    from iwcat.questions.query import Query
    from iwcat.questions.table import Table

Numbers = int | str | Iterable[int] | None
Match = TypeVar("Match")


class Matches(list[Match]):
    """Records or rows, with what is known of their completeness."""

    complete: bool  # whether it is proved that no other class matches
    gap: str | None  # if not, why more might
    verdict: str  # both, in the words of the command

    def __init__(self, found: Iterable[Match] = (), search: "Query | None" = None) -> None:
        super().__init__(found)
        if search:
            self.complete, self.gap, self.verdict = search.gap is None, search.gap, search.verdict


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
    th_leader: bool | None = None,
    prime: int | None = None,
    rank: Numbers = None,
    minimum_weight: Numbers = None,
    catalogue: PathName | None = None,
) -> Matches[ClassRecord]:
    """The records that match, in label order. A number may also be several, or text such as "4-8, 12".

    >>> found = query(order="1-2", weight=25, primitive=True)
    >>> [record["label"] for record in found], found.complete
    (['1.25.5.1', '2.25.4.1'], True)
    """
    search = prepared_query(**locals())
    return Matches(search, search)


def table(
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
    th_leader: bool | None = None,
    prime: int | None = None,
    rank: Numbers = None,
    minimum_weight: Numbers = None,
    columns: str | Iterable[str] | None = None,
    by: str | Iterable[str] | None = None,
    catalogue: PathName | None = None,
) -> Matches[dict[str, Any]]:
    """A flat row for each class that `query` finds, or their number for each value of the columns `by`.

    >>> table(order=14, weight=9, max_entry=1, prime=3, by=["rank", "minimum_weight"])
    [{'rank': 6, 'minimum_weight': 6, 'classes': 7}]
    """
    rows = prepared_table(**locals())
    return Matches(rows, rows.query)


def columns_of_a_class() -> "list[Column]":
    """For the commands, which make their options from them."""
    from iwcat.catalogue.columns import COLUMNS

    return list(COLUMNS.values())


def prepared_table(columns: Any, by: Any, **fields: Any) -> "Table":
    from iwcat.questions.table import Table

    return Table(prepared_query(**fields), columns, by)


def prepared_query(catalogue: PathName | None, **fields: Any) -> "Query":
    """For a command, which prints the records as they come."""
    from iwcat.catalogue.lookup import lookup_in
    from iwcat.questions.query import Query

    return Query(lookup_in(catalogue), fields)
