"""The catalogue of integer weighing matrices. The names in `__all__` are the whole public API."""

from iwcat.api.cells import build, classify, count, render_site, squares, verify_catalogue
from iwcat.api.classes import query, show, table
from iwcat.api.existence import add, construct, exists, lift
from iwcat.api.matrices import (
    apply_move,
    code,
    equivalent,
    identify,
    partition,
    projective,
    read_matrices,
    symmetrize,
    write_matrix,
)
from iwcat.errors import BadInput, IwcatError, VerificationError

__all__ = [
    "BadInput",
    "IwcatError",
    "VerificationError",
    "add",
    "apply_move",
    "build",
    "classify",
    "code",
    "construct",
    "count",
    "equivalent",
    "exists",
    "identify",
    "lift",
    "partition",
    "projective",
    "query",
    "read_matrices",
    "render_site",
    "show",
    "squares",
    "symmetrize",
    "table",
    "verify_catalogue",
    "write_matrix",
]
