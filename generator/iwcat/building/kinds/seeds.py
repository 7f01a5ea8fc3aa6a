"""Finding seeds for the cases that the rules leave open: in the catalogue first, and then by search."""

from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

from iwcat.atlas.answers import catalogued_members, why_none
from iwcat.atlas.derivations import Atlas
from iwcat.building.kinds import Build
from iwcat.building.plan import entries_in
from iwcat.building.workspace import workspace
from iwcat.catalogue.audit import Audit
from iwcat.catalogue.kinds.seeds import Seed, Seeds
from iwcat.catalogue.lookup import Lookup
from iwcat.constructions.attempts import attempts
from iwcat.constructions.blueprints import Bordered, blueprint_of, record_of
from iwcat.core.cases import LARGEST_ORDER, Case, every_case
from iwcat.core.matrix import signs_of
from iwcat.errors import checked_integer
from iwcat.records import FORMAT, BlueprintRecord, SeedRecord, SeedsRecord
from iwcat.runner.mapper import Mapper


class SeedSearch(NamedTuple):
    cases: list[Case]
    steps: int  # for each case


def read_plan(path: Path) -> list[SeedSearch]:
    """Each entry of `seeds` has millions of `steps`, and all cases `up_to` an order or a list of `cases`."""

    def cases(entry: dict[str, Any]) -> list[Case]:
        orders = range(1, checked_integer("up_to", entry.get("up_to", 0), 0, LARGEST_ORDER) + 1)
        return every_case(orders) + [Case.checked(*case) for case in entry.get("cases", [])]

    with entries_in(path, "seeds", "steps", "up_to", "cases") as entries:
        return [SeedSearch(cases(e), checked_integer("the steps", e["steps"], 0) * 10**6) for e in entries]


def build_seeds(catalogue: Path, mapper: Mapper, file: Path) -> Iterator[SeedRecord]:
    """Keeps the seeds that are there, and yields the new ones once they are stored."""
    plan, lookup, item = read_plan(file), Lookup(catalogue), Seeds.named(catalogue)
    with workspace(catalogue) as space:
        seeds = item.read() if item.path.exists() else []
        Audit(catalogue, mapper).require(Seeds.all_in(catalogue))
        for cases, steps in plan:
            # The two symmetric kinds of an order come first, since they settle the third too.
            for (order, _), batch in groupby(sorted(cases, key=_stage), _stage):
                atlas = Atlas(seeds, order)
                wanted = [case for case in batch if case not in atlas and not why_none(case, lookup)]
                if fresh := list(_found(wanted, steps, lookup, mapper)):
                    seeds = sorted(seeds + fresh, key=lambda seed: seed.case)
                    record: SeedsRecord = {"format": FORMAT, "seeds": [seed.as_json() for seed in seeds]}
                    space.store(item, record, Audit(catalogue, mapper))
                    yield from (seed.as_json() for seed in fresh)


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


def first_find(unit: tuple[Case, int]) -> BlueprintRecord | None:
    case, steps = unit
    return next((record_of(found) for found in attempts(case, seed=0, most_steps=steps) if found), None)


BUILD = Build(
    "Add a seed to the atlas for each case that FILE lists, where the rules leave it open.",
    build_seeds,
    lambda seed: f"{Case.of(seed).name}: from {seed['source']}",
)
