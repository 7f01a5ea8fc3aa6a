"""Handing the verifier every matrix that the site's grid shows."""

from pathlib import Path

from iwcat.atlas.answers import GRID_ORDER, atlas_of
from iwcat.core.cases import every_case
from iwcat.core.matrix import freeze
from iwcat.errors import VerificationError
from iwcat.results import Verification
from iwcat.runner.mapper import Mapper
from iwcat.verify import verify_existence
from iwcat.verify.claims import about


def audit_grid(catalogue: Path, mapper: Mapper) -> Verification:
    units = [(catalogue, order) for order in range(1, GRID_ORDER + 1)]
    result: Verification = {"atlas": "grid", "name": "atlas", "ok": True, "error": None, "grounds": "proof"}
    try:
        return {**result, "matrices": sum(mapper(check_order, units, "Verifying the atlas", len(units)))}
    except VerificationError as error:
        return {**result, "ok": False, "error": str(error)}


def check_order(unit: tuple[Path, int]) -> int:
    atlas = atlas_of(*unit)
    cases = [case for case in every_case([atlas.limit]) if case in atlas]
    for case in cases:
        with about(case.name):
            verify_existence(dict(case.as_json()), freeze(atlas.matrix(case).tolist()))
    return len(cases)
