"""A short way to the commonest record: that of a primitive class which is not its own transpose."""

import ctypes
from typing import NamedTuple

from iwcat.catalogue.labels import order_of
from iwcat.core.kernel import load_kernel

LARGEST_ORDER = 32

_kernel = load_kernel(__file__, "plain")
_kernel.transposed_minimum.restype = ctypes.c_char_p


class Plain(NamedTuple):
    """All in which such records of one cell differ, apart from their groups. The first four are JSON."""

    max_entry: str
    representative: str
    rows: str  # of the transpose witness
    columns: str
    transpose: bytes


def plain_parts(packed: bytes) -> Plain | None:
    """For a primitive class."""
    if (order := order_of(packed)) > LARGEST_ORDER:
        return None
    transpose = ctypes.create_string_buffer(len(packed))
    largest, matrix, rows, columns = _kernel.transposed_minimum(packed, order, transpose).decode().split()
    return None if transpose.raw == packed else Plain(largest, matrix, rows, columns, transpose.raw)
