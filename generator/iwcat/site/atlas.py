"""What the browser needs to answer as `iwcat exists` does: the recipes, the obstructions and the seeds."""

from dataclasses import astuple
from functools import lru_cache
from pathlib import Path

from iwcat.atlas.answers import answer, atlas_of
from iwcat.atlas.derivations import Atlas
from iwcat.atlas.obstructions import OBSTRUCTIONS, obstruction
from iwcat.atlas.rules import RULES, WORDS
from iwcat.atlas.sentences import INTEGER_SUM
from iwcat.catalogue.kinds.seeds import Seed
from iwcat.catalogue.lookup import Lookup
from iwcat.constructions.circulants import ARRAYS
from iwcat.constructions.products import Blocks
from iwcat.core.cases import LARGEST_ORDER, MIRRORS, Case
from iwcat.site.directory import write_packed


def whole_atlas(catalogue: Path) -> Atlas:
    seeds = atlas_of(catalogue, LARGEST_ORDER).seeds.values()
    return _derived(tuple(map(_hashable, seeds)))


def _hashable(seed: Seed) -> Seed:
    return seed._replace(blueprint=seed.blueprint._replace(first_rows=tuple(seed.blueprint.first_rows)))


@lru_cache(maxsize=1)
def _derived(seeds: tuple[Seed, ...]) -> Atlas:
    """Deriving takes seconds, so a process that renders again keeps what it has derived."""
    return Atlas(seeds, LARGEST_ORDER)


def write_atlas(catalogue: Path, site: Path) -> None:
    atlas, lookup, weights = whole_atlas(catalogue), Lookup(catalogue), range(1, LARGEST_ORDER + 1)
    catalogued = (Case(n, k, mirror) for n, k in lookup.cell_names() for mirror in MIRRORS.values())
    left_open = [case for case in catalogued if not obstruction(case) and case not in atlas]
    data = {
        "words": WORDS | {"integers": INTEGER_SUM},
        "blocks": {name: astuple(build) for name, (_, build) in RULES.items() if isinstance(build, Blocks)},
        "arrays": ARRAYS,
        "seeds": {
            case.name: {"words": s.in_words()} | s.blueprint._asdict() for case, s in atlas.seeds.items()
        },
        "fromCells": {case.name: answer(case, lookup, atlas) for case in left_open},
        "obstructions": [
            {"mirror": mirror, "reason": reason, "forIntegers": for_integers}
            | {"orders": [[each.start, each.stop, each.step] for each in map(orders, weights)]}
            for orders, mirror, reason, for_integers in OBSTRUCTIONS
        ],
        "recipes": {
            mirror: [atlas.column(k, mirror).recipes for k in weights] for mirror in MIRRORS.values()
        },
    }
    write_packed(site / "data/atlas.json.gz", data)
