"""Ways to spoil the catalogue in the current folder, each with the items that must then fail."""

import hashlib
import json
import shutil
from pathlib import Path

from oracles import CATALOGUE


def edit(path, change):
    path = Path("catalogue", path)
    document = json.loads(path.read_bytes())
    change(document)
    path.write_text(json.dumps(document))


def in_summary(cell, **fields):
    return lambda: edit(f"{cell}/summary.json", lambda summary: summary.update(fields))


def in_group(cell, name, **fields):
    """Changes the group with this ID in the JSON and in the YAML, and mends the checksums."""

    def change(records):
        record = next(each for each in records if each["automorphism_group"]["id"] == name)
        record["automorphism_group"].update(fields)
        Path("catalogue", cell, f"{record['label']}.yaml").write_text(json.dumps(record))

    def mend(summary):
        for file in summary["files"]:
            summary["files"][file] = hashlib.sha256(Path("catalogue", cell, file).read_bytes()).hexdigest()

    return lambda: (edit(f"{cell}/classes.json", change), edit(f"{cell}/summary.json", mend))


def symmetric_as_antisymmetric():
    shutil.copy(CATALOGUE / "notable/sw-28-25.json", "catalogue/notable/aw-28-25.json")
    edit("notable/aw-28-25.json", lambda record: record.update(name="aw-28-25", title="AW(28,25)"))


def row_reversed():
    edit("notable/pw-2-3.json", lambda record: record["matrix"][0].reverse())


SPOILT = {
    "bound removed": (in_summary("4-9", entry_bound=None), "4-9"),
    "row reversed": (row_reversed, "notable/pw-2-3"),
    "SW as AW": (symmetric_as_antisymmetric, "notable/aw-28-25"),
    "no such ID": (in_group("2-25", "4.1", id="4.999"), "2-25 3-25 4-25"),
    "Q8 as D8": (in_group("4-25", "8.4", id="8.3", structure="D8"), "4-25"),
    "Q8 as A5": (in_group("4-25", "8.4", structure="A5"), "4-25"),
    "called empty": (in_summary("2-9", empty_reason="An exhaustive search finds none."), "2-9 3-9 4-9"),
    "symmetric total": (in_summary("4-25", symmetric_total="1085"), "4-25"),
    "no generators": (in_group("2-25", "4.1", generators=[]), "2-25 3-25 4-25"),
    "lower cell removed": (lambda: shutil.rmtree("catalogue/3-25"), "4-25"),
}
