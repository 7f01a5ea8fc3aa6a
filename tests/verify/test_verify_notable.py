"""Notable matrices: the published files, spoilt ones, and what happens when a budget runs out."""

import copy
import json

import pytest

from iwcat.core.matrix import freeze, thaw
from iwcat.errors import VerificationError
from iwcat.verify import notable, notable_checks, verify_notable
from iwcat.verify.symmetry import Symmetries, apply
from verify.forgery import CATALOGUE, variants

EVERYTHING = ["matrices", "groups", "newaut", "minima", "transpose", "subclasses"]


def published(name):
    return json.loads((CATALOGUE / f"notable/{name}.json").read_bytes())


def names(record):
    return [check["name"] for check in notable_checks(record)]


def as_notable(wanted):
    """A class of IW(6,25), dressed as a notable matrix."""
    record = next(filter(wanted, json.loads((CATALOGUE / "6-25/classes.json").read_bytes())))
    return (
        record
        | dict.fromkeys(["name", "title", "construction", "no_label_reason"], "Text")
        | {
            "label": None,
            "transpose": None,
            "components": [None] * len(record["components"]),
            "component_orders": [int(label.split(".")[0]) for label in record["components"]],
            "equivalent_to_transpose": record["transpose"] == record["label"],
            "matrix": record["representative"],
            "witness": {side: [1, 2, 3, 4, 5, 6] for side in ("rows", "columns")},
            "signed": True,
        }
    )


@pytest.mark.parametrize("name", ["sw-30-17", "sw-28-25", "aw-28-25", "pw-2-3", "pw-3-3", "pi-2-5", "pi-3-3"])
def test_published_matrices_are_within_reach(name):
    verify_notable(CATALOGUE / f"notable/{name}.json")
    record = published(name)
    assert names(record) == [check for check in EVERYTHING if record["signed"] or check != "minima"]


def test_a_direct_sum():
    assert names(as_notable(lambda record: len(record["components"]) == 4)) == EVERYTHING


def test_a_class_that_is_not_its_own_transpose():
    record = as_notable(lambda record: record["transpose"] != record["label"])
    assert names(record) == names(record | {"transpose_witness": None}) == EVERYTHING
    with pytest.raises(VerificationError, match="does not lead back"):
        notable_checks(record | {"equivalent_to_transpose": True})
    record["transpose_witness"]["rows"][-1] *= -1
    with pytest.raises(VerificationError, match="the transposed class: the representative is not"):
        notable_checks(record)


def test_a_transpose_denied():
    with pytest.raises(VerificationError, match="it is equivalent to its transpose"):
        notable_checks(published("pw-2-3") | {"equivalent_to_transpose": False})


def test_a_matrix_without_its_minimum():
    record = as_notable(lambda record: record["symmetric_subclasses"])
    assert names(record | {"representative": None, "witness": None}) == EVERYTHING


@pytest.mark.parametrize("name", ["pw-2-3", "pi-3-3"])
def test_a_subclass_dropped(name):
    record = published(name)
    record["symmetric_subclasses"].pop()
    with pytest.raises(VerificationError, match="the number of symmetric members"):
        notable_checks(record)


def test_one_subclass_in_the_place_of_another_of_its_size():
    record = published("pw-2-3")
    subclass = record["symmetric_subclasses"][0]
    twin = copy.deepcopy(subclass) | {"minimal": False}
    for lines in (*twin["witness"].values(), *twin["saut_generators"]):
        lines[-1] *= -1
    twin["saut_generators"] = [
        [-x if abs(x) == 13 else x for x in lines] for lines in twin["saut_generators"]
    ]
    twin["representative"] = thaw(apply(twin["witness"], record["representative"]))
    record["symmetric_subclasses"][1] = twin
    with pytest.raises(VerificationError, match="the symmetric subclasses 1 and 2 are one"):
        notable_checks(record)
    del twin["minimal"]
    with pytest.raises(VerificationError, match="subclass 2: the representative is not the row-lex minimum"):
        notable_checks(record)


def test_a_generator_dropped():
    record = published("pi-2-3")
    group = record["automorphism_group"]
    del group["generators"][1:]
    order = Symmetries(freeze(record["matrix"]), group["generators"]).group_order()
    group.update(order=str(order), id=f"{order}.1", structure="G")
    with pytest.raises(VerificationError, match="the generators miss the automorphism"):
        notable_checks(record)


def test_an_incidence_matrix_changed():
    record = published("pi-2-3")
    record["matrix"][0][0] ^= 1
    with pytest.raises(VerificationError, match="no incidence matrix"):
        notable_checks(record)


def test_checks_out_of_reach_are_not_listed_and_may_not_be_claimed(monkeypatch):
    monkeypatch.setattr(notable, "BUDGET", 10)
    assert names(published("pw-2-3")) == ["matrices", "groups", "transpose"]
    with pytest.raises(VerificationError, match=r"pw-2-3\.json: the list of checks"):
        verify_notable(CATALOGUE / "notable/pw-2-3.json")


@pytest.mark.parametrize("name", ["pw-2-3", "pi-2-3"])
def test_every_field_is_checked(tmp_path, name):
    prose = {"title", "construction", "no_label_reason", "method", "structure"}
    path = tmp_path / f"{name}.json"
    # Skipping most positions in lists keeps this short.
    for spoilt in [[], 7, *variants(published(name), skipped={*prose, *range(1, 13), "minimal"})]:
        path.write_text(json.dumps(spoilt))
        with pytest.raises(VerificationError, match=name):
            verify_notable(path)
