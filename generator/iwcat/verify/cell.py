"""The verification of one cell, from its files to its completeness."""

from array import array
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from itertools import islice
from math import ceil, factorial, isqrt
from pathlib import Path

from iwcat.runner.mapper import Mapper, in_process
from iwcat.verify import files
from iwcat.verify.checks import planned_checks
from iwcat.verify.claims import about, require, require_equal
from iwcat.verify.classes import MIRRORS, check_class, monomials, summands
from iwcat.verify.codeinv import check_distinct
from iwcat.verify.index import Entry, lower_primitives, read_index
from iwcat.verify.shapes import Document, check_shape, record_shape
from iwcat.verify.summary import check_counts, check_series
from iwcat.verify.symmetry import packed
from iwcat.verify.totals import independent_total

RECORDS_PER_UNIT = 500

# Each record as a line of JSON, with its YAML if it has a file.
Unit = list[tuple[str, bytes | None]]


def verify_cell(folder: Path, catalogue: Path, mapper: Mapper = in_process) -> None:
    """Proves a cell right, given its lower orders in `catalogue`, or raises VerificationError."""
    files.verify_checksums(folder)
    summary = files.read_summary(folder)
    order, weight, bound = summary["order"], summary["weight"], summary["entry_bound"]
    path = files.records_file(folder, summary)
    with about(folder / files.SUMMARY_FILE):
        require(bound is None or bound < isqrt(weight), "entry_bound must be null when it excludes nothing")
        planned = [check["name"] for check in planned_checks(order, weight, bound)]
        require_equal("the list of checks", [check["name"] for check in summary["checks"]], planned)
        lower = lower_primitives(catalogue, order, weight, bound)
    index = list(read_index(folder, summary))
    primitives = lower + [entry for entry in index if entry.primitive]

    with about(path):
        units = _units(path, index, summary)
        if index:
            title = f"Verifying IW({order},{weight})"
            for _ in mapper(check_records, units, title, ceil(len(index) / RECORDS_PER_UNIT)):
                pass
        _check_labels(index, weight, bound)
        check_distinct(order, {entry.label: entry.minimum for entry in index}, mapper)
        _check_links(index, lower)
    with about(folder / files.SUMMARY_FILE):
        _check_file_list(summary, path, index)
        check_counts(summary, index)
        total = independent_total(order, weight, range((bound or isqrt(weight)) + 1), mapper)
        complete = int(summary["total"]) == total
        require(
            complete, f"the cell is not complete: its classes hold {summary['total']} of {total} matrices"
        )
        check_series(summary, primitives)


def _units(path: Path, index: list[Entry], summary: Document) -> Iterator[Unit]:
    def yaml_text(name: str) -> bytes | None:
        with files.reading(name):
            return path.with_name(name).read_bytes() if name in summary["files"] else None

    lines = zip(files.read_lines(path), index, strict=True)
    while batch := list(islice(lines, RECORDS_PER_UNIT)):
        yield [(line, yaml_text(f"{entry.label}.yaml")) for line, entry in batch]


def check_records(unit: Unit) -> None:
    for line, text in unit:
        record = files.parse_json(line)
        with about(f"class {record['label']}"):
            check_class(record)
            if text is not None:
                with files.reading(f"{record['label']}.yaml"):
                    copy = files.parse_yaml(text)
                    require(copy == record, "it differs from the JSON record")
                    check_shape(copy, record_shape(record["order"], record["weight"]))  # as True == 1 == 1.0


def _check_labels(index: list[Entry], weight: int, bound: int | None) -> None:
    previous = (0, False, array("h"))
    position = 0
    for entry in index:
        with about(f"class {entry.label}"):
            require(entry.max_entry <= (bound or weight), "it has an entry past the bound of its cell")
            place = (entry.max_entry, not entry.primitive, array("h", entry.minimum))
            require(previous <= place, "it is out of label order")
            position = position + 1 if entry.max_entry == previous[0] else 1
            require_equal("its label", entry.label, f"{entry.order}.{weight}.{entry.max_entry}.{position}")
        previous = place


def _check_links(index: list[Entry], lower: list[Entry]) -> None:
    minima = {entry.label: entry.minimum for entry in index}
    by_minimum = {entry.minimum: entry for entry in lower}
    for entry in index:
        with about(f"class {entry.label}"):
            leads = minima.get(entry.transpose) == entry.transposed
            require(leads, f"the transpose witness does not lead to the representative of {entry.transpose}")
            parts = [entry] if entry.primitive else _components(entry, by_minimum)
            labels = sorted(
                (part.label for part in parts), key=lambda label: list(map(int, label.split(".")))
            )
            require_equal("the list of components", list(entry.components), labels)
            if not entry.primitive:
                for side, kind in enumerate(MIRRORS):
                    total = monomials(entry.order) * _mirrored_mass(parts, side)
                    require_equal(f"the number of {kind} members", entry.members[side], total)


def _components(entry: Entry, by_minimum: dict[bytes, Entry]) -> list[Entry]:
    """The minimum of a direct sum is block diagonal, and each block is the minimum of its own class."""
    blocks = list(map(packed, summands(entry.matrix())))
    require(all(block in by_minimum for block in blocks), "one of its summands is in no lower cell")
    return [by_minimum[block] for block in blocks]


def _mirrored_mass(parts: list[Entry], side: int) -> Fraction:
    """The sum of 1/|SAut| over a direct sum's subclasses: a summand stands alone or faces its transpose."""
    copies = Counter(part.label for part in parts)
    mass = Fraction(1)
    for part in set(parts):
        m = copies[part.label]
        if copies[part.transpose] != m:
            return Fraction(0)
        if part.label == part.transpose:
            alone, pair = Fraction(part.members[side], monomials(part.order)), part.mass() / 2
            mass *= sum(
                alone ** (m - 2 * pairs) / factorial(m - 2 * pairs) * pair**pairs / factorial(pairs)
                for pairs in range(m // 2 + 1)
            )
        elif part.label < part.transpose:
            mass *= part.mass() ** m / factorial(m)
    return mass


def _check_file_list(summary: Document, path: Path, index: list[Entry]) -> None:
    sizes = Counter(entry.max_entry for entry in index)
    due = {f"{entry.label}.yaml" for entry in index if sizes[entry.max_entry] <= files.MOST_PLAIN} | {
        path.name
    }
    name = min(due ^ summary["files"].keys(), default=None)
    require(name is None, f"the file {name} is {'missing' if name in due else 'one too many'}")
