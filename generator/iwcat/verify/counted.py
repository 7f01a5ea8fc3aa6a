"""The check of a counted cell, of which only the summary is kept. Its proof was that of the whole cell."""

import hashlib
import json
from collections.abc import Mapping
from fractions import Fraction
from math import isqrt
from pathlib import Path

from iwcat.verify.claims import Document, require, require_equal
from iwcat.verify.forms import files, shapes, wording
from iwcat.verify.proofs.classes import monomials
from iwcat.verify.proofs.formula import has_formula
from iwcat.verify.proofs.totals import independent_total


def seal_of(summary: Mapping[str, object]) -> str:
    """For a summary that has just been proved. Like the ledger, it guards against accidents."""
    return hashlib.sha256(json.dumps(["counted", summary], sort_keys=True).encode()).hexdigest()


def verify_counted(path: Path) -> None:
    """That it is as it was sealed, that its numbers fit each other, and its total where a formula has it."""
    with files.reading(path):
        summary = files.parse_json(path.read_bytes())
        shapes.check_shape(summary, shapes.SUMMARY | {"seal": str})
        order, weight, bound = summary["order"], summary["weight"], summary["entry_bound"]
        require_equal("the cell", f"{order}-{weight}", path.stem)
        require(summary.pop("seal") == seal_of(summary), "it was changed after it had been counted")
        wording.check_listed(summary["checks"], wording.planned_checks(order, weight, bound))
        _check_sums(summary)
        if bound is None and has_formula(order, weight):
            total = independent_total(order, weight, range(isqrt(weight) + 1))
            require_equal("total", summary["total"], str(total))


def _check_sums(summary: Document) -> None:
    types, moves = summary["decomposition_types"], monomials(summary["order"])
    for name in "h_classes", "th_classes":
        require_equal(name, summary[name], sum(each[name] for each in types))
    primitive = sum(each["h_classes"] for each in types if len(each["orders"]) == 1)
    require_equal("primitive_h_classes", summary["primitive_h_classes"], primitive)
    for name, total, group in [
        ("Z", "total", moves**2),
        ("PZ", "primitive_total", moves**2),
        ("ZS", "symmetric_total", moves),
        ("ZA", "antisymmetric_total", moves),
    ]:
        require_equal(f"series {name}", summary["series"][name], str(Fraction(int(summary[total]), group)))
