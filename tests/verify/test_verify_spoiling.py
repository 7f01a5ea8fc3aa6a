"""A good cell is spoilt and its counts, YAML and checksums are mended. The fault itself must be named."""

import copy
import json
import shutil
from fractions import Fraction

import pytest

from iwcat.core.matrix import freeze, thaw
from iwcat.errors import VerificationError
from iwcat.verify import cell as cell_module
from iwcat.verify import planned_checks, verify_cell, verify_checksums
from iwcat.verify.forms import files
from iwcat.verify.proofs import totals
from iwcat.verify.proofs.symmetry import Symmetries, apply
from verify.forgery import CATALOGUE, Forgery

SPOILERS = []


def rejected_with(reason):
    def register(spoil):
        SPOILERS.append(pytest.param(spoil, reason, id=spoil.__name__))

    return register


def own_transpose(record):
    return record["primitive"] and record["transpose"] == record["label"]


def chiral(record):
    return record["transpose"] != record["label"]


def direct_sum(record):
    return not record["primitive"]


def with_subclasses(record):
    return record["primitive"] and len(record["symmetric_subclasses"]) > 1


def with_generators(record):
    return record["primitive"] and len(record["automorphism_group"]["generators"]) > 1


def with_id(name):
    return lambda record: record["automorphism_group"]["id"] == name


def claim_group(cell, record, generators):
    order = Symmetries(freeze(record["representative"]), generators).group_order()
    record["automorphism_group"].update(
        generators=generators, order=str(order), id=f"{order}.1", structure="G"
    )
    record["cardinality"] = str(cell.monomials**2 // order)


def negate_last(lines):
    """Conjugates a signed permutation by the negation of the last line."""
    images = [-line if abs(line) == len(lines) else line for line in lines]
    return [*images[:-1], -images[-1]]


@rejected_with("not complete: its classes hold")
def class_dropped(cell):
    cell.records.remove(cell.first(own_transpose))
    cell.relabel()


@rejected_with("not complete: its classes hold")
def direct_sum_dropped(cell):
    cell.records.remove(cell.first(direct_sum))
    cell.relabel()


@rejected_with("not complete: its classes hold 0 of 2948520960")
def all_classes_dropped(cell):
    cell.records.clear()
    cell.summary["empty_reason"] = "An exhaustive search finds none."


@rejected_with(r"class 6\.25\.\d\.\d+: it is equivalent to 6\.25\.")
def class_doubled(cell):
    record = cell.first(own_transpose)
    cell.records.insert(cell.records.index(record), copy.deepcopy(record))
    cell.relabel()


@rejected_with("it is equivalent to")
def class_replaced_by_another_of_its_size(cell):
    record = cell.first(chiral)
    place = cell.records.index(cell.first(lambda other: other["label"] == record["transpose"]))
    record["transpose"] = record["label"]
    del cell.records[place]
    cell.records.insert(cell.records.index(record), copy.deepcopy(record))
    cell.relabel()


@rejected_with("no IW of its cell: rows")
def entry_changed(cell):
    cell.records[0]["representative"][0][0] *= -1


@rejected_with("max_entry is given as")
def max_entry_changed(cell):
    cell.records[0]["max_entry"] -= 1


@rejected_with("primitive is given as True")
def direct_sum_called_primitive(cell):
    cell.first(direct_sum)["primitive"] = True


@rejected_with("the representative is not the row-lex minimum")
def last_row_negated(cell):
    record = cell.first(chiral)
    record["representative"][-1] = [-entry for entry in record["representative"][-1]]
    for generator in record["automorphism_group"]["generators"]:
        generator["rows"] = negate_last(generator["rows"])


@rejected_with("the generators miss the automorphism")
def generator_removed(cell):
    record = cell.first(with_generators)
    claim_group(cell, record, record["automorphism_group"]["generators"][1:])


@rejected_with("the order of the generated group is given as")
def generator_removed_and_order_kept(cell):
    cell.first(with_generators)["automorphism_group"]["generators"].pop()


@rejected_with("is redundant")
def generator_repeated(cell):
    generators = cell.records[0]["automorphism_group"]["generators"]
    generators.append(copy.deepcopy(generators[0]))


@rejected_with("generator 1 is no automorphism")
def generator_changed(cell):
    cell.records[0]["automorphism_group"]["generators"][0]["columns"][0] *= -1


@rejected_with("cardinality is given as")
def cardinality_changed(cell):
    cell.records[0]["cardinality"] += "0"


@rejected_with("the order in the SmallGroup ID")
def id_of_another_order(cell):
    cell.records[0]["automorphism_group"]["id"] = "7.1"


@rejected_with("the SmallGroup ID is missing")
def id_removed(cell):
    cell.first(chiral)["automorphism_group"].update(id=None, structure=None)


@rejected_with(r"the SmallGroup ID is given as 4\.999, but is 4\.1")
def id_that_does_not_exist(cell):
    cell.first(with_id("4.1"))["automorphism_group"]["id"] = "4.999"


@rejected_with(r"the SmallGroup ID is given as 4\.2, but is 4\.1")
def id_and_name_of_another_group(cell):
    cell.first(with_id("4.1"))["automorphism_group"].update(id="4.2", structure="C2 x C2")


@rejected_with("structure is given as 'A5', but must be 'C4'")
def name_of_another_group(cell):
    cell.first(with_id("4.1"))["automorphism_group"]["structure"] = "A5"


@rejected_with("structure is given as None")
def structure_removed(cell):
    cell.first(chiral)["automorphism_group"]["structure"] = None


@rejected_with("the number of symmetric members")
def subclass_removed(cell):
    cell.first(with_subclasses)["symmetric_subclasses"].pop()


@rejected_with("the number of symmetric members is given as 0")
def all_subclasses_removed(cell):
    cell.first(with_subclasses)["symmetric_subclasses"].clear()


@rejected_with("the number of symmetric members")
def subclass_of_a_direct_sum_removed(cell):
    cell.first(lambda record: direct_sum(record) and record["symmetric_subclasses"])[
        "symmetric_subclasses"
    ].pop()


@rejected_with("the number of antisymmetric members")
def antisymmetric_subclass_removed(cell):
    cell.first(lambda record: record["antisymmetric_subclasses"])["antisymmetric_subclasses"].pop()


@rejected_with("subclasses repeat or are out of order")
def subclass_doubled(cell):
    subclasses = cell.first(with_subclasses)["symmetric_subclasses"]
    subclasses[1] = copy.deepcopy(subclasses[0])


@rejected_with("subclasses repeat or are out of order")
def subclasses_reversed(cell):
    cell.first(with_subclasses)["symmetric_subclasses"].reverse()


@rejected_with("the representative is not anti-symmetric")
def subclass_of_the_other_kind(cell):
    record = cell.first(with_subclasses)
    record["antisymmetric_subclasses"] = copy.deepcopy(record["symmetric_subclasses"][:1])


@rejected_with("symmetric subclass 1: the witness does not lead")
def subclass_witness_changed(cell):
    cell.first(with_subclasses)["symmetric_subclasses"][0]["witness"]["rows"][0] *= -1


@rejected_with("symmetric subclass 1: the representative is not the row-lex minimum")
def subclass_not_minimal(cell):
    record = cell.first(with_subclasses)
    subclass = record["symmetric_subclasses"][0]
    for lines in subclass["witness"].values():
        lines[-1] *= -1
    subclass["representative"] = thaw(apply(subclass["witness"], record["representative"]))
    subclass["saut_generators"] = list(map(negate_last, subclass["saut_generators"]))


@rejected_with("symmetric subclass 1: the generators miss the automorphism")
def saut_generators_removed(cell):
    subclass = cell.first(with_subclasses)["symmetric_subclasses"][0]
    subclass.update(saut_generators=[], saut_order="1", cardinality=str(cell.monomials))


@rejected_with("symmetric subclass 1: cardinality is given as")
def subclass_cardinality_changed(cell):
    cell.first(with_subclasses)["symmetric_subclasses"][0]["cardinality"] += "0"


@rejected_with("the transpose witness does not lead")
def transpose_changed(cell):
    record = cell.first(chiral)
    record["transpose"] = record["label"]


@rejected_with("the transpose witness does not lead")
def transpose_witness_changed(cell):
    cell.first(own_transpose)["transpose_witness"]["rows"][0] *= -1


@rejected_with("the list of components")
def component_changed(cell):
    cell.first(lambda record: "4.25.4.1" in record["components"])["components"][-1] = "4.25.4.2"


@rejected_with("the list of components")
def components_reversed(cell):
    cell.first(lambda record: len(set(record["components"])) > 1)["components"].reverse()


@rejected_with("out of label order")
def classes_swapped(cell):
    record = cell.first(chiral)
    cell.records.remove(record)
    cell.records.append(record)
    cell.records.sort(key=lambda record: record["max_entry"])
    cell.relabel()


@rejected_with("its label is given as")
def labels_skip_a_number(cell):
    record = cell.records[-1]
    record["label"] = record["transpose"] = "6.25.5.99"


@rejected_with("an entry past the bound")
def bound_too_low(cell):
    cell.summary.update(entry_bound=4, checks=planned_checks(6, 25, 4))


@rejected_with("not complete")
def bounded_cell_called_unbounded(cell):
    cell.records[:] = [record for record in cell.records if record["max_entry"] < 5]


@rejected_with("entry_bound must be null")
def bound_that_excludes_nothing(cell):
    cell.summary["entry_bound"] = 5


@rejected_with("the list of checks")
def check_invented(cell):
    cell.summary["checks"].append({"name": "oracle", "method": "Asked."})


@rejected_with("empty_reason is given as 'There is none.', but must be None")
def called_empty(cell):
    cell.summary["empty_reason"] = "There is none."


@pytest.fixture
def cell(tmp_path):
    return Forgery(6, tmp_path / "6-25")


@pytest.fixture
def small(tmp_path):
    return Forgery(2, tmp_path / "2-25")


@pytest.mark.parametrize(("spoil", "reason"), SPOILERS)
def test_a_spoilt_cell_is_rejected(cell, spoil, reason):
    spoil(cell)
    cell.recount()
    cell.write()
    verify_checksums(cell.folder)
    with pytest.raises(VerificationError, match=rf"6-25/(classes|summary)\.json: .*{reason}"):
        cell.verify()


@pytest.mark.parametrize("order", range(1, 8))
def test_the_published_cells_pass(order):
    verify_cell(CATALOGUE / f"{order}-25", CATALOGUE)


def test_mending_alone_spoils_nothing_and_other_files_are_ignored(tmp_path):
    cell = Forgery(6, tmp_path / "staging")
    cell.relabel()
    cell.recount()
    cell.write()
    (cell.folder / "notes.yaml").write_text("mine")
    cell.verify()


def test_a_bounded_cell_rests_on_wider_lower_cells(tmp_path):
    cell = Forgery(7, tmp_path / "7-25")
    cell.records[:] = [record for record in cell.records if record["max_entry"] < 5]
    cell.summary.update(entry_bound=4, checks=planned_checks(7, 25, 4))
    cell.recount()
    primitive = [s for record in cell.records if record["primitive"] for s in record["symmetric_subclasses"]]
    cell.summary["series"]["PZS"] = str(sum(Fraction(1, int(s["saut_order"])) for s in primitive))
    cell.write()
    cell.verify()


@pytest.mark.parametrize(("counting", "source"), [(False, "frames_by_formula"), (True, "count_frames")])
@pytest.mark.parametrize(("order", "weight"), [(9, 9), (8, 6), (10, 4)])
def test_a_cell_gets_the_total_that_it_names(tmp_path, monkeypatch, order, weight, counting, source):
    """The first release named the count there. Either total must notice that a class is missing."""
    folder = shutil.copytree(CATALOGUE / f"{order}-{weight}", tmp_path / f"{order}-{weight}")
    forgery = Forgery(order, folder, weight=weight)
    forgery.summary["checks"] = planned_checks(order, weight, None, counting)
    monkeypatch.delattr(totals, ({"frames_by_formula", "count_frames"} - {source}).pop())
    forgery.seal()
    forgery.verify()
    shutil.rmtree(folder)
    forgery.records.remove(
        forgery.first(lambda each: each["primitive"] and each["transpose"] == each["label"])
    )
    forgery.relabel()
    forgery.recount()
    forgery.write()
    with pytest.raises(VerificationError, match="the cell is not complete"):
        forgery.verify()


def test_a_compressed_cell_in_many_units(cell, monkeypatch):
    monkeypatch.setattr(files, "MOST_PLAIN", 10)
    monkeypatch.setattr(cell_module, "RECORDS_PER_UNIT", 4)

    def through_json(work, units, title, count):
        units = list(units)
        assert len(set(map(repr, units))) == count
        return (json.loads(json.dumps(work(unit))) for unit in units)

    cell.write()
    verify_cell(cell.folder, CATALOGUE, through_json)
    path = cell.folder / "classes.jsonl.gz"
    path.write_bytes(path.read_bytes()[:-20])
    with pytest.raises(VerificationError, match=r"classes\.jsonl\.gz: it is missing or damaged"):
        cell.verify()


@pytest.mark.parametrize(
    ("name", "old", "new", "reason"),
    [
        ("2.25.4.1.yaml", "max_entry: 4", "max_entry: 3", "differs from the JSON record"),
        ("2.25.4.1.yaml", "format: 1", "format: true", "field format is malformed"),
        ("2.25.4.1.yaml", "order: 2", "order: 2.0", "field order is malformed"),
        ("2.25.4.1.yaml", "order: 2", "order: 3\norder: 2", "given twice"),
        ("2.25.4.1.yaml", "order: 2", "order: [", "damaged"),
        ("2.25.4.1.yaml", "order: 2", "order: !!bool 2", "damaged"),
        ("classes.json", '"order": 2', '"order": 3, "order": 2', "given twice"),
        ("classes.json", '"order": 2', '"order": 2, "note": 1', "field note is unknown"),
        ("classes.json", "[[-4,", "[[65532,", "field representative is malformed"),
        ("classes.json", "[{", "[" * 100_000, "damaged"),
        ("classes.json", "[{", "<<<<<<< HEAD\n[{", "damaged"),
    ],
    ids=lambda value: value[:20],
)
def test_damaged_text(small, name, old, new, reason):
    small.write()
    path = small.folder / name
    path.write_text(path.read_text().replace(old, new, 1))
    with pytest.raises(VerificationError, match=f"{name}: its checksum"):
        verify_checksums(small.folder)
    small.seal()
    with pytest.raises(VerificationError, match=f"{name}: .*{reason}"):
        small.verify()


@pytest.mark.parametrize("sealed", [False, True])
@pytest.mark.parametrize("name", ["2.25.4.1.yaml", "classes.json"])
def test_a_missing_file(small, name, sealed):
    small.write()
    (small.folder / name).unlink()
    if sealed:
        small.seal()
    with pytest.raises(VerificationError, match=f"{name}.* missing"):
        small.verify()


def test_a_yaml_file_too_many(small):
    small.write()
    shutil.copy(small.folder / "2.25.4.1.yaml", small.folder / "2.25.4.2.yaml")
    with pytest.raises(VerificationError, match=r"2\.25\.4\.2\.yaml: the summary does not list"):
        small.verify()
    small.seal()
    with pytest.raises(VerificationError, match=r"2\.25\.4\.2\.yaml is one too many"):
        small.verify()


def test_a_cell_in_the_wrong_folder(tmp_path):
    cell = Forgery(2, tmp_path / "3-25")
    cell.write()
    with pytest.raises(VerificationError, match="the cell is given as 2-25, but is 3-25"):
        cell.verify()


def test_the_lower_cells_must_be_there_and_wide_enough(tmp_path):
    with pytest.raises(VerificationError, match="the lower cell 1-25: it is missing"):
        verify_cell(CATALOGUE / "2-25", tmp_path)
    lower = Forgery(1, tmp_path / "1-25")
    lower.summary["entry_bound"] = 4
    lower.write()
    with pytest.raises(VerificationError, match="the lower cell 1-25: it is complete only up to entry 4"):
        verify_cell(CATALOGUE / "2-25", tmp_path)


def test_a_wrong_cardinality_below_breaks_the_series(tmp_path):
    for order in (1, 2, 3):
        shutil.copytree(CATALOGUE / f"{order}-25", tmp_path / f"{order}-25")
    lower = Forgery(2, tmp_path / "other")
    lower.records[0]["cardinality"] = "32"
    lower.write()
    shutil.copytree(lower.folder, tmp_path / "2-25", dirs_exist_ok=True)
    with pytest.raises(VerificationError, match=r"the coefficient of exp\(PZ\)"):
        verify_cell(tmp_path / "3-25", tmp_path)


def test_an_absurd_number_below_is_refused(tmp_path):
    lower = Forgery(1, tmp_path / "1-25")
    lower.records[0]["cardinality"] = "9" * 4000
    lower.write()
    with pytest.raises(VerificationError, match="the lower cell 1-25: it has a class that is too large"):
        verify_cell(CATALOGUE / "2-25", tmp_path)
