"""What the scripts need beside the classes: all that lies beyond the cells, and the forms that are copied."""

from collections import defaultdict
from collections.abc import Iterator
from importlib import import_module
from itertools import chain
from pathlib import Path

from iwcat.catalogue.store import Record
from iwcat.core.blocks import split
from iwcat.core.cases import LARGEST_ORDER
from iwcat.core.encoding import compact_json
from iwcat.core.matrix import freeze, max_entry
from iwcat.site.lifts import StoredLifts
from iwcat.site.output import write_file, write_gzip
from iwcat.site.relatives import Relatives, size_of
from iwcat.writing.writer import FORMS


def write_directory(relatives: Relatives, lifts: StoredLifts, data: Path) -> None:
    minima: dict[str, dict[str, object]] = defaultdict(dict)
    for minimum, facts in relatives.by_minimum.items():
        if minimum not in relatives.labels and max_entry(minimum) == 1:
            signs = "".join(["-0+"[entry + 1] for entry in chain(*minimum)])
            minima["{}-{}".format(*size_of(minimum))][signs] = facts
    for size, facts_by_signs in minima.items():
        write_packed(data / "minima" / f"{size}.json.gz", facts_by_signs)
    directory = {
        "byLabel": relatives.by_label,
        "bySize": {f"{order}-{weight}": links for (order, weight), links in relatives.by_size.items()},
        "minima": list(minima),
        "largestOrder": LARGEST_ORDER,
        "paper": relatives.literature.labels,
        "notable": [_notable_row(record, relatives) for record in relatives.notable],
        "lifts": list(_lift_rows(lifts, relatives)),
    }
    write_packed(data / "directory.json.gz", directory)
    forms = {name: vars(import_module(f"iwcat.writing.forms.{name}").FORM) for name in FORMS}
    groups = {name: {key: form[key] for key in form if key != "matrix"} for name, form in forms.items()}
    write_file(data / "forms.json", compact_json(groups))


def write_packed(path: Path, value: object) -> None:
    write_gzip(path, compact_json(value).encode())


def _notable_row(record: Record, relatives: Relatives) -> Record:
    row = {
        key: record.get(key)
        for key in ("name", "title", "signed", "order", "weight", "max_entry", "primitive")
    }
    label = relatives.labels.get(freeze(record["representative"] or ()))
    place = {"url": f"notable/{record['name']}/", "label": label}
    return row | place | {"self_transpose": record.get("equivalent_to_transpose")} | _group_columns(record)


def _lift_rows(lifts: StoredLifts, relatives: Relatives) -> Iterator[Record]:
    """One for each H-class that has no label. Only a symmetry shows that it is its own transpose."""
    seen = set(relatives.labels)
    for source in chain(*lifts.by_label.values()):
        for number, (minimum, lift) in enumerate(
            zip(source.minima, source.record["classes"], strict=True), 1
        ):
            if minimum not in seen:
                seen.add(minimum)
                yield {
                    "title": f"Lift {number} of {source.record['label']} (block {source.record['block']})",
                    "url": source.url(number),
                    "order": source.record["order"],
                    "weight": source.record["weight"],
                    "max_entry": 1,
                    "primitive": len(split(minimum)) == 1,
                    "self_transpose": bool(lift["symmetric_subclasses"] + lift["antisymmetric_subclasses"])
                    or None,
                } | _group_columns(lift)


def _group_columns(record: Record) -> Record:
    group = record["automorphism_group"]
    return {
        "aut_order": group["order"],
        "aut_number": int(group["id"].partition(".")[2]) if group["id"] else None,
        "aut_structure": group["structure"],
        "symmetric_subclasses": len(record["symmetric_subclasses"]),
        "antisymmetric_subclasses": len(record["antisymmetric_subclasses"]),
    }
