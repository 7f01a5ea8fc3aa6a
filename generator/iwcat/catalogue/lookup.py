"""Finding the label of a class in a catalogue."""

import os
from pathlib import Path

from iwcat.catalogue.labels import pack
from iwcat.catalogue.store import cell_folder, read_labels, read_summary
from iwcat.core.matrix import Matrix, dot, max_entry
from iwcat.errors import BadInput, VerificationError
from iwcat.search.problem import LARGEST_WEIGHT
from iwcat.verify import verify_checksums


class Lookup:
    """Reads each cell at most once."""

    def __init__(self, catalogue: Path | None) -> None:
        self.catalogue = catalogue
        self._bounds: dict[Path, int | None] = {}
        self._labels: dict[Path, dict[bytes, str]] = {}

    def why_absent(self, matrix: Matrix) -> str | None:
        """Why the catalogue cannot hold the class of this weighing matrix; None if it must."""
        folder = self._folder(matrix)
        if self.catalogue is None:
            return "There is no catalogue to look it up in."
        name = f"IW({len(matrix)},{dot(matrix[0], matrix[0])})"
        if folder is None:
            return f"The cell {name} is not catalogued."
        bound = self._entry_bound(folder)
        if bound is not None and bound < max_entry(matrix):
            return f"The cell {name} is catalogued only up to entry {bound}, and this class has larger ones."
        return None

    def label(self, representative: Matrix) -> str | None:
        folder = self._folder(representative)
        if folder is None or self.why_absent(representative):
            return None
        if folder not in self._labels:
            self._labels[folder] = {pack(rows): label for label, rows in read_labels(folder)}
        if label := self._labels[folder].get(pack(representative)):
            return label
        raise VerificationError(f"{folder} claims to be complete, but lacks this class; run `iwcat verify`")

    def _entry_bound(self, folder: Path) -> int | None:
        if folder not in self._bounds:
            summary = read_summary(folder)
            verify_checksums(folder)  # a damaged cell could give a wrong label
            self._bounds[folder] = summary["entry_bound"]
        return self._bounds[folder]

    def _folder(self, matrix: Matrix) -> Path | None:
        weight = dot(matrix[0], matrix[0])
        if self.catalogue is None or weight > LARGEST_WEIGHT:
            return None
        folder = cell_folder(self.catalogue, len(matrix), weight)
        return folder if folder.is_dir() else None


def lookup_in(catalogue: str | os.PathLike[str] | None) -> Lookup:
    """A catalogue that is named must exist. With none named, ./catalogue serves if it is there."""
    if catalogue is None:
        return Lookup(Path("catalogue") if Path("catalogue").is_dir() else None)
    if not Path(catalogue).is_dir():
        raise BadInput(f"there is no catalogue at {catalogue}")
    return Lookup(Path(catalogue))
