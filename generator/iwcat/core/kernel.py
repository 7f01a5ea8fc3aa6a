"""Calling the C++ kernels, which the installation compiles beside their sources."""

import ctypes
import struct
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from iwcat.errors import IwcatError


def load_kernel(beside: str, name: str) -> ctypes.CDLL:
    try:
        return ctypes.CDLL(str(Path(beside).with_name(f"_{name}.so")))
    except OSError as error:
        raise IwcatError(f"the compiled kernel cannot be loaded ({error}); install iwcat again") from error


def c_ints(numbers: Sequence[int]) -> "ctypes.Array[ctypes.c_int]":
    return _array_type(len(numbers)).from_buffer_copy(struct.pack(f"{len(numbers)}i", *numbers))


@lru_cache(maxsize=256)
def _array_type(length: int) -> "type[ctypes.Array[ctypes.c_int]]":
    """ctypes forgets a type that is not in use, and takes long to make it again."""
    return ctypes.c_int * length
