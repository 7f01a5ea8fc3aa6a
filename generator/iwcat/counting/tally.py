"""The totals of a cell, its coefficients in the series, and its decomposition types."""

from collections import Counter
from fractions import Fraction
from typing import Any

from iwcat.core.blocks import split
from iwcat.core.matrix import freeze
from iwcat.counting.cardinalities import signed_permutations

KINDS = {"symmetric": "ZS", "antisymmetric": "ZA"}


class Tally:
    """Adds up the classes of a cell one at a time, so that none need be kept."""

    def __init__(self, order: int) -> None:
        self.order = order
        self.classes: Counter[tuple[int, ...]] = Counter()  # by the orders of their summands
        self.own_transposes: Counter[tuple[int, ...]] = Counter()
        self.subclasses: Counter[str] = Counter()
        self.matrices: Counter[str] = Counter()  # by the series that counts them

    def add(self, record: dict[str, Any], summand_orders: list[int], own_transpose: bool) -> None:
        orders = tuple(sorted(summand_orders))
        self.classes[orders] += 1
        self.own_transposes[orders] += own_transpose
        self._count("Z", record, len(orders) == 1)
        for kind, series in KINDS.items():
            for subclass in record[f"{kind}_subclasses"]:
                self.subclasses[kind] += 1
                self._count(series, subclass, len(split(freeze(subclass["representative"]), alike=True)) == 1)

    def _count(self, series: str, orbit: dict[str, Any], primitive: bool) -> None:
        self.matrices[series] += int(orbit["cardinality"])
        self.matrices[f"P{series}"] += int(orbit["cardinality"]) * primitive

    def totals(self) -> dict[str, Any]:
        types = self.decomposition_types()
        fields = {
            "h_classes": self.classes.total(),
            "th_classes": sum(each["th_classes"] for each in types),
            "primitive_h_classes": self.classes[(self.order,)],
            "total": str(self.matrices["Z"]),
            "primitive_total": str(self.matrices["PZ"]),
        }
        for kind, series in KINDS.items():
            fields |= {
                f"{kind}_subclasses": self.subclasses[kind],
                f"{kind}_total": str(self.matrices[series]),
            }
        return fields

    def series(self) -> dict[str, str]:
        one_side = signed_permutations(self.order)
        moves = {"Z": one_side**2, "ZS": one_side, "ZA": one_side}
        return {
            name: str(Fraction(self.matrices[name], count))
            for series, count in moves.items()
            for name in (series, f"P{series}")
        }

    def decomposition_types(self) -> list[dict[str, Any]]:
        return [
            {
                "orders": list(orders),
                "h_classes": count,
                "th_classes": (count + self.own_transposes[orders]) // 2,
            }
            for orders, count in sorted(self.classes.items())
        ]
