"""A class as a record: all that follows from its matrix, before it has a label."""

import json
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import islice
from math import ceil
from typing import Any, NamedTuple

from iwcat.catalogue.files import compact
from iwcat.catalogue.labels import Packed, label_key, order_of, pack, unpack
from iwcat.catalogue.plain import plain_parts
from iwcat.catalogue.store import FORMAT, Record
from iwcat.core.blocks import split
from iwcat.core.matrix import Matrix, dot, freeze, max_entry, thaw, transposed
from iwcat.core.minimum import move_to_minimum
from iwcat.counting.cardinalities import signed_permutations, subclass_cardinality
from iwcat.counting.tally import Sizes, sizes_of
from iwcat.groups.automorphisms import Group, automorphism_group, signs_only
from iwcat.groups.permutations import on_points
from iwcat.groups.small_groups import common_form, name_group
from iwcat.groups.subclasses import Subclass, TooManySubclasses, subclasses
from iwcat.runner.mapper import Mapper
from iwcat.wording import digits

CLASSES_PER_UNIT = 100  # at order 10, and fewer at larger ones
SIGNS = {"symmetric_subclasses": 1, "antisymmetric_subclasses": -1}


class Draft(NamedTuple):
    """What a worker knows of a class, with no labels and no GAP. Matrices are packed, in hexadecimal."""

    line: str  # the record as JSON, with nulls for what is not known
    minimum: str
    transpose: str
    summands: list[str]  # if it has several
    group: str  # its order and generators, to be named
    sizes: Sizes

    def finished(self, label_of: Callable[[bytes], str]) -> str:
        label = label_of(bytes.fromhex(self.minimum))
        components = label
        if len(self.summands) > 1:
            labels = (label_of(bytes.fromhex(summand)) for summand in self.summands)
            components = '","'.join(sorted(labels, key=label_key))
        return (
            self.line.replace('"label":null', f'"label":"{label}"', 1)
            .replace('"components":null', f'"components":["{components}"]', 1)
            .replace('"transpose":null', f'"transpose":"{label_of(bytes.fromhex(self.transpose))}"', 1)
            .replace('"id":null,"structure":null', _name_fields(self.group), 1)
        )


def drafts(classes: Iterable[Packed], order: int, count: int, title: str, mapper: Mapper) -> Iterator[Draft]:
    remaining, size = iter(classes), ceil(CLASSES_PER_UNIT / max(1, order / 10) ** 4)
    units = iter(lambda: list(islice(remaining, size)), [])
    for batch in mapper(draft_classes, units, title, ceil(count / size)):
        yield from map(Draft._make, batch)


def draft_classes(classes: list[Packed]) -> list[Draft]:
    drafts: list[Draft] = []
    models: dict[int, Draft] = {}
    for packed, group_order in classes:
        if group_order == 2:  # a direct sum has more signs
            group, plain = signs_only(order_of(packed)), plain_parts(packed)
        else:
            group = automorphism_group(matrix := unpack(packed))
            plain = plain_parts(packed) if len(split(matrix)) == 1 else None
        if not plain:
            drafts.append(_draft(packed, group))
            continue
        if not (model := models.get(group_order)):
            model = models[group_order] = _plain_model(unpack(packed), group)
        line = model.line % (*plain[:2], _generators_as_json(group), *plain[2:4])
        drafts.append(
            Draft(line, packed.hex(), plain.transpose.hex(), [], _group_to_name(group), model.sizes)
        )
    return drafts


def _plain_model(matrix: Matrix, group: Group) -> Draft:
    """Its line has a %s for each part in which the plain records with groups of one order differ."""
    record = describe(matrix, group, own_transpose=False)
    record["automorphism_group"]["generators"] = "%s"
    witness = {"rows": "%s", "columns": "%s", "transpose": True}
    line = compact(record | {"max_entry": "%s", "representative": "%s", "transpose_witness": witness})
    sizes = sizes_of(record, [len(matrix)], own_transpose=False)
    return Draft(line.replace('"%s"', "%s"), "", "", [], "", sizes)


@lru_cache(maxsize=16)
def _generators_as_json(group: Group) -> str:
    return compact(group_fields(group)["generators"])


def _draft(packed: bytes, group: Group) -> Draft:
    matrix = unpack(packed)
    to_transpose = move_to_minimum(flipped := transposed(matrix))
    transpose, blocks = to_transpose.apply(flipped), split(matrix)
    record = describe(matrix, group, transpose == matrix)
    record["transpose_witness"] = to_transpose.after_transposing().as_json()
    return Draft(
        compact(record),
        packed.hex(),
        pack(transpose).hex(),
        [pack(block.matrix).hex() for block in blocks] if len(blocks) > 1 else [],
        _group_to_name(group),
        sizes_of(record, [len(block.matrix) for block in blocks], transpose == matrix),
    )


@lru_cache(maxsize=16)
def _group_to_name(group: Group) -> str:
    return compact(
        [group.order, common_form(group.order, [on_points(move.rows) for move in group.generators])]
    )


@lru_cache(maxsize=4096)
def _name_fields(group: str) -> str:
    order, generators = json.loads(group)
    small_id, structure = name_group(order, freeze(generators))
    return f'"id":{compact(small_id)},"structure":{compact(structure)}'


def describe(matrix: Matrix, group: Group, own_transpose: bool) -> Record:
    """The fields of a record in their order, with None for those that need a catalogue or another minimum."""
    return without_subclasses(matrix, group) | subclass_lists(matrix, own_transpose)


def without_subclasses(matrix: Matrix, group: Group) -> Record:
    order = len(matrix[0])
    return {
        "format": FORMAT,
        "label": None,
        "order": order,
        "weight": dot(matrix[0], matrix[0]),
        "max_entry": max_entry(matrix),
        "representative": thaw(matrix),
        "primitive": len(split(matrix)) == 1,
        "components": None,
        "transpose": None,
        "cardinality": digits(signed_permutations(len(matrix)) * signed_permutations(order) // group.order),
        "automorphism_group": group_fields(group),
        "transpose_witness": None,
    }


def subclass_lists(matrix: Matrix, own_transpose: bool) -> Record:
    """A list that would be too long is None, and `unlisted_subclasses` has its length."""
    lists: Record = {}
    unlisted = {}
    for field, sign in SIGNS.items():
        try:
            lists[field] = (
                [subclass_fields(each) for each in subclasses(matrix, sign)] if own_transpose else []
            )
        except TooManySubclasses as error:
            lists[field], unlisted[field.removesuffix("_subclasses")] = None, digits(error.count)
    return lists | ({"unlisted_subclasses": unlisted} if unlisted else {})


def group_fields(group: Group) -> dict[str, Any]:
    generators = [move.as_json() for move in group.generators]
    return {"order": str(group.order), "id": None, "structure": None, "generators": generators}


def subclass_fields(subclass: Subclass) -> dict[str, Any]:
    return {
        "representative": thaw(subclass.representative),
        "witness": subclass.witness.as_json(),
        "saut_order": str(subclass.group.order),
        "saut_generators": [list(move.rows) for move in subclass.group.generators],
        "cardinality": str(subclass_cardinality(len(subclass.representative), subclass.group.order)),
    } | ({} if subclass.minimal else {"minimal": False})


def with_group_named(record: Record) -> Record:
    """Kept apart from `describe`, so that one GAP and its cache of answers serve all workers."""
    group = record["automorphism_group"]
    moves = group["generators"]
    permutations = [on_points(move["rows"]) for move in moves]
    if moves and len(moves[0]["rows"]) < len(moves[0]["columns"]):  # there the columns tell the rows
        permutations = [on_points(move["columns"]) for move in moves]
    small_id, structure = name_group(int(group["order"]), common_form(int(group["order"]), permutations))
    return record | {"automorphism_group": group | {"id": small_id, "structure": structure}}
