"""The weighing matrix PW and the incidence matrix PI of a projective space."""

from itertools import product

import numpy as np

from iwcat.constructions.finite_field import FiniteField
from iwcat.core.matrix import Matrix, freeze
from iwcat.errors import BadInput, checked_integer

MOST_POINTS = 1000


def projective_matrix(dimension: int, size: int, incidence: bool) -> Matrix:
    """Rows and columns are the points, each with 1 as its first non-zero coordinate. For points x and y,
    PW holds the quadratic character of x·y, and PI holds 1 where x·y = 0.
    """
    dimension, size = checked_integer("d", dimension, 2), checked_integer("q", size, 3)
    if size % 2 == 0:
        raise BadInput(f"q must be odd; got {size}")
    if max(dimension, size) > MOST_POINTS or sum(size**i for i in range(dimension + 1)) > MOST_POINTS:
        space = f"the space with d = {dimension} and q = {size}"
        raise BadInput(f"{space} has over {MOST_POINTS:,} points, the limit")
    field = FiniteField(size)
    points = [x for x in product(range(size), repeat=dimension + 1) if next(filter(None, x), 0) == 1]
    dots = np.zeros((len(points), len(points)), np.int64)
    for coordinate in zip(*points, strict=True):
        dots = field.sums[dots, field.products[np.ix_(coordinate, coordinate)]]
    return freeze((1 * (dots == 0) if incidence else field.quadratic_character[dots]).tolist())
