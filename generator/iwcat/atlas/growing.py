"""Finding seeds for the cases that the rules leave open: in the catalogue first, and then by search."""

from collections.abc import Iterator
from functools import partial
from itertools import groupby
from pathlib import Path

from iwcat.atlas.answers import catalogued_members, why_none
from iwcat.atlas.derivations import Atlas
from iwcat.catalogue.audit import Audit
from iwcat.catalogue.files import write_document
from iwcat.catalogue.items import Seeds
from iwcat.catalogue.lookup import Lookup
from iwcat.catalogue.plan import SeedSearch
from iwcat.catalogue.seeds import Seed, read_seeds
from iwcat.catalogue.store import FORMAT, Record
from iwcat.catalogue.workspace import Workspace, workspace
from iwcat.constructions.attempts import attempts
from iwcat.constructions.blueprints import Bordered, blueprint_of
from iwcat.core.cases import Case
from iwcat.core.matrix import signs_of
from iwcat.runner.mapper import Mapper


def grow_seeds(plan: list[SeedSearch], catalogue: Path, mapper: Mapper) -> Iterator[Seed]:
    """Keeps the seeds that are there, and yields the new ones once they are stored."""
    lookup, item = Lookup(catalogue), Seeds.of(catalogue)
    with workspace(catalogue) as space:
        Audit(catalogue, mapper).require(Seeds.all_in(catalogue))
        seeds = read_seeds(item.path)
        for cases, steps in plan:
            # The two symmetric kinds of an order come first, since they settle plain cases too.
            for (order, _), batch in groupby(sorted(cases, key=_stage), _stage):
                atlas = Atlas(seeds, order)
                wanted = [case for case in batch if case not in atlas and not why_none(case, lookup)]
                if fresh := list(_found(wanted, steps, lookup, mapper)):
                    seeds = _store(seeds + fresh, item, space, mapper)
                    yield from fresh


def _stage(case: Case) -> tuple[int, bool]:
    return case.order, not case.mirror


def _found(cases: list[Case], steps: int, lookup: Lookup, mapper: Mapper) -> Iterator[Seed]:
    missing = []
    for case in cases:
        for source, member in catalogued_members(case, lookup):
            yield Seed(case, source, Bordered(case.order, 1, list(map(signs_of, member))))
            break
        else:
            missing.append(case)
    finds = mapper(first_find, [(case, steps) for case in missing], "Looking for seeds", len(missing))
    for case, fields in zip(missing, finds, strict=True):
        if fields:
            yield Seed(case, f"iwcat construct {case.arguments}", blueprint_of(fields))


def first_find(unit: tuple[Case, int]) -> Record | None:
    case, steps = unit
    return next((found._asdict() for found in attempts(case, seed=0, most_steps=steps) if found), None)


def _store(seeds: list[Seed], item: Seeds, space: Workspace, mapper: Mapper) -> list[Seed]:
    seeds, staged = sorted(seeds, key=lambda seed: seed.case), space.stage(item.path.name)
    write_document(staged, {"format": FORMAT, "seeds": [seed.as_json() for seed in seeds]})
    Audit(item.catalogue, mapper).admit(item, staged, partial(staged.replace, item.path))
    return seeds
