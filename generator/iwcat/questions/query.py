"""Which classes have these properties, and does the catalogue hold all that could?"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from math import inf
from typing import Any, NamedTuple

from iwcat.atlas.derivations import Atlas
from iwcat.atlas.sentences import about_classical, about_integers
from iwcat.catalogue.columns import FILTERS
from iwcat.catalogue.facts import Facts
from iwcat.catalogue.lookup import Lookup, StoredCell
from iwcat.codes.linear import checked_prime
from iwcat.core.cases import LARGEST_ORDER, Case
from iwcat.errors import BadInput, checked_integer
from iwcat.groups.small_groups import number_of_groups
from iwcat.records import ClassRecord
from iwcat.runner.progress import Progress
from iwcat.wording import counted

_NUMBER = "[1-9][0-9]{0,999}"
_RANGE = re.compile(r"([0-9]{0,1000}) *(?:(-|–|\.\.) *([0-9]{0,1000}))?")


@dataclass(frozen=True)
class Numbers:
    """A set of integers, as ranges. An open end is `inf`."""

    ranges: tuple[tuple[int, int | float], ...]

    @staticmethod
    def of(given: int | str | Iterable[int] | None, name: str, least: int = 1) -> "Numbers":
        if given is None:
            return Numbers(((least, inf),))
        if isinstance(given, str):
            if re.search(r"(?<![0-9])[0-9]{1,3},[0-9]{3}(?![0-9])", given):
                raise BadInput(
                    f"{name}: write a number without commas, and a list with a space after each comma"
                )
            return Numbers(tuple(_range(item.strip(), name, least) for item in given.split(",")))
        if isinstance(given, range) and given.step == 1 and given:
            return Numbers(((checked_integer(name, given[0], least), given[-1]),))
        numbers = [
            checked_integer(name, each, least) for each in (given if isinstance(given, Iterable) else [given])
        ]
        return Numbers(tuple((each, each) for each in numbers))

    def __contains__(self, number: int) -> bool:
        return any(low <= number <= high for low, high in self.ranges)

    def __iter__(self) -> Iterator[int]:
        number = self.after(0)
        while number:
            yield number
            number = self.after(number)

    def after(self, bound: int) -> int | None:
        return min((max(low, bound + 1) for low, high in self.ranges if high > bound), default=None)

    def only(self, number: int | None) -> "Numbers":
        return self if number is None else Numbers(((number, number),) if number in self else ())

    @property
    def most(self) -> int | float:
        return max((high for _, high in self.ranges), default=0)


def _range(text: str, name: str, least: int) -> tuple[int, int | float]:
    low, dash, high = match.groups() if (match := _RANGE.fullmatch(text)) else ("", "", "")
    bounds = int(low or least), (int(high) if high else inf) if dash else int(low or 0)
    if not (low or high) or not least <= bounds[0] <= bounds[1]:
        raise BadInput(f"{name}: {text!r} is neither a {'positive ' * least}number nor a range such as 4-8")
    return bounds


def _dotted(text: str | None, pattern: str, complaint: str) -> list[Any]:
    """Four numbers, or None in the place of each that is missing."""
    if text is not None and not (isinstance(text, str) and re.fullmatch(pattern, text.strip())):
        raise BadInput(f"{text!r} {complaint}")
    return [*map(int, re.findall("[0-9]+", text or "")), *[None] * 4][:4]


class _Told(NamedTuple):
    status: str
    sentence: str
    matches: bool  # the matrix that it tells of is one that the query asks for


class Query:
    """Run it by iterating. Then `gap` says why more classes might match, or is None if no more do.

    `told` is what the atlas says of the cell where the gap is, or else of the first that only it covers.
    """

    def __init__(self, lookup: Lookup, fields: dict[str, Any]) -> None:
        label = _dotted(fields["label"], rf"{_NUMBER}(\.{_NUMBER}){{0,3}}\.?", "is not the start of a label")
        group = _dotted(fields["group_id"], rf"{_NUMBER}\.{_NUMBER}", "is not a SmallGroup ID such as '16.3'")
        self.orders = Numbers.of(fields["order"], "the order").only(label[0])
        self.weights = Numbers.of(fields["weight"], "the weight").only(label[1])
        entries = Numbers.of(fields["max_entry"], "the largest entry")
        self.entries = entries.only(label[2])
        self.exact_entry = entries.after(0) if entries.after(0) == entries.most > 1 else None
        self.aut_orders = Numbers.of(fields["aut_order"], "the order of Aut").only(group[0])
        self.label = label[3] and ".".join(map(str, label))
        self.group_id = group[0] and f"{group[0]}.{group[1]}"
        self.prime = None if fields["prime"] is None else checked_prime(fields["prime"])
        asked = {name: FILTERS[name] for name in FILTERS if fields[name] is not None}
        self.wanted = {name: fields[name] for name, (field, _) in asked.items() if field.kind == "flag"}
        # The others say which cells are looked at, or are also set by the label and the group's ID.
        self.ranges = {
            name: Numbers.of(fields[name], f"the {field.title.lower()}", least=0)
            for name, (field, _) in asked.items()
            if field.kind == "numbers" and name not in ("order", "weight", "max_entry", "aut_order")
        }
        for field, column in asked.values():
            if column.needs_prime and not self.prime:
                raise BadInput(f"the {field.title.lower()} is that over a field, so it needs a prime")
        for name, value in self.wanted.items():
            if not isinstance(value, bool):
                raise BadInput(f"{name} must be True, False or None; got {value!r}")
        self.mirror = -1 if self.wanted.get("antisymmetric") else int(self.wanted.get("symmetric", False))
        # Whether any matrix of the right order, weight and symmetry is a match, whatever its class.
        narrowed = self.label or self.group_id or fields["aut_order"] is not None or self.ranges
        self.asks_for_any = not narrowed and len(self.wanted) == abs(self.mirror) and 1 in self.entries
        self.lookup, self.count = lookup, 0
        self.gap: str | None = "The query was not run."
        self.told: _Told | None = None
        self.is_counted = False  # the cell where the gap is

    def __iter__(self) -> Iterator[ClassRecord]:
        return (facts.record for facts in self.matches())

    def matches(self) -> Iterator[Facts]:
        names = [
            name for name in self.lookup.cell_names() if name[0] in self.orders and name[1] in self.weights
        ]
        cells = [cell for name in names if (cell := self._cell(*name))]
        self.count, first_doubt = 0, None
        with Progress(
            "Searching the catalogue", sum(cell.summary["h_classes"] for cell in cells)
        ) as progress:
            for record in (record for cell in cells for record in cell.records()):
                progress.computed += 1
                if not self._may_match(facts := Facts(record)):
                    continue
                if doubt := self._doubt(facts):
                    first_doubt = first_doubt or doubt
                else:
                    self.count += 1
                    yield facts
        with Progress("Looking for gaps in the range of the query", seconds=2):
            gap, self.told = self._coverage()
        unchecked = self._check_group(self.group_id) if self.group_id and not self.count else None
        self.gap = gap or first_doubt or unchecked

    @property
    def verdict(self) -> str:
        if entry := self.exact_entry:  # `count` and `build` mean "at most" by the same option
            hint = f"for at most {entry}, ask for `--max-entry 1-{entry}`"
            return f"{self._finding()} This is for a largest entry of exactly {entry}; {hint}."
        return self._finding()

    def _finding(self) -> str:
        found, told = counted(self.count, "class"), f" {self.told.sentence}" if self.told else ""
        if not self.gap:
            head = f"Exactly {found}." if self.count else "No match, and this proves that none exists."
            covered = "Every cell in the range of the query is proved complete for the entries asked"
            return f"{head} {covered}{', or empty' if told else ''}.{told}"
        if self.count:
            return f"{found} in the catalogue. More may exist. {self.gap}"
        if self.told and self.told.matches and self.is_counted:
            return f"It exists, and is counted but not listed. {self.gap}{told}"
        if self.told and self.told.matches:
            return f"It exists, but is not classified. {self.gap}{told}"
        return f"No match, but this proves nothing. {self.gap}{told}"

    def _check_group(self, group_id: str) -> str | None:
        """Refuses an ID that no group has. Where that cannot be told, it says so."""
        order, number = map(int, group_id.split("."))
        if (count := number_of_groups(order)) is None:
            return f"GAP's library does not tell whether there is a group {group_id}."
        if number > count:
            raise BadInput(f"there is no group {group_id}: order {order} has {counted(count, 'group')}")
        return None

    def _cell(self, order: int, weight: int) -> StoredCell | None:
        return self.lookup.cell(order, weight, int(min(self.entries.most, weight)))

    def _may_match(self, facts: Facts) -> bool:
        """The cheaper tests come first."""
        return (
            self.label in (None, facts.record["label"])
            and facts.record["max_entry"] in self.entries
            and int(facts.group["order"]) in self.aut_orders
            and (not self.group_id or facts.group["id"] in (None, self.group_id))
            and all(
                bool(FILTERS[name][1].of(facts, self.prime)) == value for name, value in self.wanted.items()
            )
            and all(self._may_lie_in(name, numbers, facts) for name, numbers in self.ranges.items())
        )

    def _may_lie_in(self, name: str, numbers: Numbers, facts: Facts) -> bool:
        if (value := FILTERS[name][1].of(facts, self.prime)) is not None:
            return value in numbers
        return name == "minimum_weight" and facts.code(self.prime).dimension > 0

    def _doubt(self, facts: Facts) -> str | None:
        """Why it cannot be told whether a class matches, if it may."""
        if self.group_id and not facts.group["id"]:
            return f"The group of {facts.record['label']} has that order, but GAP gives no ID there."
        if "minimum_weight" in self.ranges and not facts.code(self.prime).minimum_weight:
            return f"The minimum weight of {facts.record['label']} is out of reach."
        return None

    def _coverage(self) -> tuple[str | None, _Told | None]:
        if inf in (self.orders.most, self.weights.most):
            return (
                "The query does not bound both the order and the weight, and the catalogue is finite.",
                None,
            )
        excluded = None
        # This ends soon, since each step needs another cell of the catalogue or of the atlas.
        for order in self.orders if self.weights.most else ():
            for weight in self.weights:
                cell = self._cell(order, weight)
                if cell and not self._asks_beyond(cell.bound, weight):
                    continue
                told = self._ask_atlas(order, weight)
                if not told or told.status != "none":
                    return self._gap_at(order, weight, cell), told
                excluded = excluded or told
        return None, excluded

    def _gap_at(self, order: int, weight: int, cell: StoredCell | None) -> str:
        count = self.lookup.about_count(order, weight, self.entries.after(cell.bound if cell else 0) or 1)
        self.is_counted = bool(count)
        if cell:
            return f"IW({order},{weight}): complete only for entries ≤ {cell.bound}.{count}"
        return count.strip() or f"IW({order},{weight}) was not computed."

    def _asks_beyond(self, bound: int, weight: int) -> bool:
        entry = self.entries.after(bound)
        return entry is not None and entry**2 <= weight

    def _ask_atlas(self, order: int, weight: int) -> _Told | None:
        if max(order, weight) > LARGEST_ORDER:
            return None
        classical = about_classical(Case(order, weight, self.mirror), self.lookup, self._atlas)
        matches = self.asks_for_any and classical.status == "exists"
        if matches or not self._asks_beyond(1, weight):
            return _Told(*classical, matches)
        told = about_integers(order, weight)
        takes_all = self.asks_for_any and not self.mirror and (1, inf) in self.entries.ranges
        return _Told(*told, takes_all and told.status == "exists")

    @cached_property
    def _atlas(self) -> Atlas:
        return Atlas(self.lookup.seeds(), int(min(self.orders.most, LARGEST_ORDER)))
