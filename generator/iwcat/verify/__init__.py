"""The verifier. It trusts nothing in the files, and shares no code with the engine that wrote them."""

from iwcat.verify.cell import verify_cell
from iwcat.verify.checks import planned_checks
from iwcat.verify.files import verify_checksums
from iwcat.verify.notable import notable_checks, verify_notable
from iwcat.verify.totals import independent_total

__all__ = [
    "independent_total",
    "notable_checks",
    "planned_checks",
    "verify_cell",
    "verify_checksums",
    "verify_notable",
]
