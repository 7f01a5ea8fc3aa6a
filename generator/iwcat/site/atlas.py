"""What the browser needs to answer as `iwcat exists` does: the recipes, the obstructions and some matrices.

It builds sums, products, weavings and `Blocks` itself. Any other matrix, such as a seed or a member of a
family, is a file that it loads when asked. So a new construction needs no script.
"""

from dataclasses import astuple
from functools import lru_cache
from pathlib import Path

import numpy as np

from iwcat.atlas.answers import answer, atlas_of
from iwcat.atlas.derivations import Atlas
from iwcat.atlas.obstructions import OBSTRUCTIONS, obstruction
from iwcat.atlas.rules import RULES, WORDS, Recipe
from iwcat.atlas.sentences import INTEGER_SUM
from iwcat.catalogue.kinds.seeds import Seed
from iwcat.catalogue.lookup import Lookup
from iwcat.constructions.products import Blocks
from iwcat.core.cases import LARGEST_ORDER, MIRRORS, Case
from iwcat.site.directory import write_packed
from iwcat.site.output import write_gzip

BLOCKS = {name: astuple(rule.build) for name, rule in RULES.items() if isinstance(rule.build, Blocks)}
BUILT_IN_THE_BROWSER = {"sum", "kronecker", "weave", *BLOCKS}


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
    files: dict[Recipe, int] = {}

    def shipped(recipe: Recipe) -> Recipe:
        if recipe.rule in BUILT_IN_THE_BROWSER:
            return recipe
        return Recipe("file", recipe.parts, (files.setdefault(recipe, len(files)),))

    recipes = {
        mirror: [{n: shipped(each) for n, each in atlas.column(k, mirror).recipes.items()} for k in weights]
        for mirror in MIRRORS.values()
    }
    data = {
        "words": WORDS | {"integers": INTEGER_SUM},
        "wordsOfFiles": list(map(atlas.words, files)),
        "blocks": BLOCKS,
        "fromCells": {case.name: answer(case, lookup, atlas) for case in left_open},
        "obstructions": [
            {"mirror": mirror, "reason": reason, "forIntegers": for_integers}
            | {"orders": [[each.start, each.stop, each.step] for each in map(orders, weights)]}
            for orders, mirror, reason, for_integers in OBSTRUCTIONS
        ],
        "recipes": recipes,
    }
    write_packed(site / "data/atlas.json.gz", data)
    for recipe, number in files.items():
        matrix = atlas.built(recipe)
        bits = np.stack([matrix == 1, matrix == -1], axis=-1)  # two for each entry, row by row
        write_gzip(site / f"data/atlas/{number}.gz", np.packbits(bits).tobytes())
