"""A class as one row: of a table on a page, of the CSV, and of what the browser searches."""

from typing import NamedTuple, TypedDict

import msgspec

FORMULA_STARTS = frozenset("=+-@\t\r")


class _Group(TypedDict):
    order: str
    id: str | None
    structure: str | None


class _Subclass(TypedDict):
    saut_order: str


class Outline(TypedDict):
    """A record without its matrices and moves. Those are most of it, and so are not even parsed."""

    label: str
    order: int
    weight: int
    max_entry: int
    primitive: bool
    components: list[str]
    transpose: str
    automorphism_group: _Group
    cardinality: str
    symmetric_subclasses: list[_Subclass]
    antisymmetric_subclasses: list[_Subclass]


outline_of = msgspec.json.Decoder(Outline).decode


class Row(NamedTuple):
    label: str
    order: int
    weight: int
    max_entry: int
    primitive: bool
    components: str
    transpose: str
    aut_order: str
    aut_number: int | None  # the ID is aut_order.aut_number; in one column, 16.10 would be read as 16.1
    aut_structure: str | None
    cardinality: str
    symmetric_subclasses: int
    symmetric_saut_orders: str
    antisymmetric_subclasses: int
    antisymmetric_saut_orders: str


def row_of(record: Outline) -> Row:
    group = record["automorphism_group"]
    symmetric, antisymmetric = record["symmetric_subclasses"], record["antisymmetric_subclasses"]
    return Row(
        record["label"],
        record["order"],
        record["weight"],
        record["max_entry"],
        record["primitive"],
        " ".join(record["components"]),
        record["transpose"],
        group["order"],
        int(group["id"].partition(".")[2]) if group["id"] else None,
        group["structure"],
        record["cardinality"],
        len(symmetric),
        _saut_orders(symmetric),
        len(antisymmetric),
        _saut_orders(antisymmetric),
    )


def csv_fields(row: Row) -> list[str | int | None]:
    # A spreadsheet would run text that begins like a formula.
    fields = [f"'{value}" if type(value) is str and value[:1] in FORMULA_STARTS else value for value in row]
    fields[Row._fields.index("primitive")] = "true" if row.primitive else "false"
    return fields


def _saut_orders(subclasses: list[_Subclass]) -> str:
    return (
        " ".join(sorted((subclass["saut_order"] for subclass in subclasses), key=int)) if subclasses else ""
    )
