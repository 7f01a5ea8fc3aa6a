"""What the functions of the API take."""

import os
from collections.abc import Iterable, Mapping
from typing import Any, Protocol


class Frame(Protocol):
    def itertuples(self, *, index: bool) -> Iterable[Any]: ...


MatrixLike = (
    Iterable[Iterable[float]] | Frame | Mapping[str, object]
)  # whole numbers, or a record with a matrix
PathName = str | os.PathLike[str]

CATALOGUE = "catalogue"
