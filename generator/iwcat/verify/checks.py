"""The checks that a summary lists, in the words that readers see."""

from math import isqrt

from iwcat.verify.totals import has_formula, obstruction

METHODS = {
    "files": "Every file has its SHA-256 checksum, and each YAML record equals its JSON record.",
    "matrices": "Every representative is multiplied out, and so is every generator and witness.",
    "groups": "Schreier-Sims gives the orders of Aut and SAut, and finds no generator of Aut redundant.",
    "newaut": "NewAut, an exhaustive search, finds no automorphism that the generators of Aut or SAut miss.",
    "minima": "An exhaustive search proves each representative the least member of its class or subclass.",
    "codeinv": "CodeInv on up to four rows separates the classes. Where it ties, their minima differ.",
    "labels": "The labels are in order, and each class names its true transpose and components.",
    "subclasses": "The subclasses differ, and hold as many symmetric and anti-symmetric matrices as a "
    "count that lists no subclasses gives.",
    "series": "The summary fits the records, and each series is the exponential of its primitive part.",
}


def planned_checks(order: int, weight: int, bound: int | None) -> list[dict[str, str]]:
    """The checks that `verify_cell` makes on a cell, as its summary must list them."""
    if reason := obstruction(order, weight, bound or isqrt(weight)):
        return listed({"files": METHODS["files"], "total-by-arithmetic": f"The cell is empty: {reason}."})
    if bound is None and has_formula(order, weight):
        name, source = "total-by-formula", "the closed formula for self-dual codes gives"
    else:
        name, source = "total-by-count", "the verifier's own row-by-row count finds, which lists no classes"
    return listed(METHODS | {name: f"The cardinalities add up to the total that {source}."})


def listed(methods: dict[str, str]) -> list[dict[str, str]]:
    return [{"name": name, "method": method} for name, method in methods.items()]
