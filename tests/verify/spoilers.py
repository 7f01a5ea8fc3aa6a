"""Ways to spoil IW(6,25), each with the words in which the verifier must name the fault."""

import copy

import pytest

from iwcat.core.matrix import freeze, thaw
from iwcat.verify import planned_checks
from iwcat.verify.proofs.symmetry import Symmetries, apply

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
