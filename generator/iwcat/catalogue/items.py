"""What a catalogue publishes. The audit, the ledger and the gate know it only as items.

A new kind of item is a subclass of `Item`, and an entry in KINDS.
"""

import re
from abc import ABC, abstractmethod
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, ClassVar, Self

from iwcat import verify
from iwcat.catalogue.published import PACKED
from iwcat.catalogue.store import SUMMARY, OtherFormat, cell_folder, cell_folders, read_document, read_summary
from iwcat.errors import BadInput
from iwcat.runner.mapper import Mapper

LARGEST_QUICK_LIFT = 30


@dataclass(frozen=True)
class Item(ABC):
    catalogue: Path
    path: Path

    kind: ClassVar[str]  # the field that names it in the results of `verify`
    pattern: ClassVar[str]  # where such items lie in a catalogue

    @classmethod
    def all_in(cls, catalogue: Path) -> list[Self]:
        return [cls(catalogue, path) for path in sorted(catalogue.glob(cls.pattern))]

    @property
    def name(self) -> str:
        """Such as `7-25` or `notable/sw-30-17`."""
        return self.path.relative_to(self.catalogue).as_posix().removesuffix(".json")

    def files(self) -> list[Path]:
        return [self.path]

    def checksums(self) -> dict[str, str]:
        return {path.name: verify.checksum(path) for path in self.files()}

    def check_files(self) -> None:
        """What can be told at once. A file from a later version is to be called that, and not false."""
        try:
            read_document(self.files()[0])
        except OtherFormat:
            raise
        except (BadInput, OSError):
            pass  # the verifier says what is wrong with it

    def arguments(self) -> list[str]:
        """Those with which `iwcat verify` reaches it."""
        return []

    def rests_on(self) -> list["Item"]:
        """The items that its check takes on trust. It raises nothing, however damaged the item is."""
        return []

    @abstractmethod
    def check(self, mapper: Mapper) -> None:
        """Proves all that its files say, or raises VerificationError."""

    def seconds(self) -> float:
        """A guess at the time of its check."""
        return 1

    def is_large(self, classes: int) -> bool:
        """Whether a quick audit, which stops at so many classes, may trust the ledger for it."""
        return False

    def _cells_of(self, text: str) -> list["Item"]:
        """The cells of the labels in a text."""
        sizes = re.findall(r"\b([1-9][0-9]{0,2})\.([1-9][0-9]{0,9})\.[0-9]+\.[0-9]+", text)
        return [Cell.at(self.catalogue, int(order), int(weight)) for order, weight in sorted(set(sizes))]


class Cell(Item):
    kind = "cell"

    @classmethod
    def all_in(cls, catalogue: Path) -> list[Self]:
        return [cls(catalogue, folder) for folder in cell_folders(catalogue)]

    @classmethod
    def at(cls, catalogue: Path, order: int, weight: int) -> Self:
        return cls(catalogue, cell_folder(catalogue, order, weight))

    @property
    def size(self) -> tuple[int, int]:
        order, weight = map(int, self.path.name.split("-"))
        return order, weight

    def files(self) -> list[Path]:
        return verify.cell_files(self.path)

    def checksums(self) -> dict[str, str]:
        found = super().checksums()
        if self.catalogue == PACKED:  # it has no YAML files, and so nobody reads them
            copies = {name: each for name, each in self.summary().get("files", {}).items() if ".yaml" in name}
            return {SUMMARY: found[SUMMARY]} | dict(sorted((copies | found).items()))
        return found

    def check_files(self) -> None:
        super().check_files()
        verify.verify_checksums(self.path)

    def arguments(self) -> list[str]:
        return self.path.name.split("-")

    def rests_on(self) -> list[Item]:
        order, weight = self.size
        # A folder may be named after any order, but past the verifier's limit its own check fails.
        return [Cell.at(self.catalogue, lower, weight) for lower in range(1, min(order, 512))]

    def check(self, mapper: Mapper) -> None:
        verify.verify_cell(self.path, self.catalogue, mapper)

    def seconds(self) -> float:
        return self.classes() / 2500 * max(1, self.size[0] / 10) ** 7  # fitted to the published cells

    def is_large(self, classes: int) -> bool:
        return self.classes() > classes

    def summary(self) -> dict[str, Any]:
        with suppress(BadInput):  # the verifier says what is wrong with it
            return read_summary(self.path)
        return {}

    def classes(self) -> int:
        claimed = self.summary().get("h_classes")
        return claimed if isinstance(claimed, int) and claimed < 2**53 else 0


class Notable(Item):
    kind, pattern = "notable", "notable/*.json"

    @classmethod
    def named(cls, catalogue: Path, name: str) -> Self:
        return cls(catalogue, catalogue / "notable" / f"{name}.json")

    def check(self, mapper: Mapper) -> None:
        verify.verify_notable(self.path)


class Lifts(Item):
    kind, pattern = "lifts", "lifts/*.json"

    @classmethod
    def of(cls, catalogue: Path, label: str, block: int) -> Self:
        return cls(catalogue, catalogue / "lifts" / f"{label}-{block}.json")

    def rests_on(self) -> list[Item]:
        return self._cells_of(self.path.stem)

    def check(self, mapper: Mapper) -> None:
        from iwcat.lifts.recount import second_search  # it brings nauty, which most commands do not need

        verify.verify_lifts(self.path, self.catalogue, second_search, mapper)

    def seconds(self) -> float:
        return 40 if self.is_large(0) else 0.5

    def is_large(self, classes: int) -> bool:
        size = re.fullmatch(r"([0-9]{1,3})\..*-([0-9]{1,3})", self.path.stem)
        return bool(size and int(size[1]) * int(size[2]) > LARGEST_QUICK_LIFT)


class Seeds(Item):
    kind, pattern = "seeds", "seeds.json"

    @classmethod
    def of(cls, catalogue: Path) -> Self:
        return cls(catalogue, catalogue / cls.pattern)

    def rests_on(self) -> list[Item]:
        with suppress(OSError):
            return self._cells_of(self.path.read_text("utf-8", "replace"))
        return []

    def check(self, mapper: Mapper) -> None:
        verify.verify_seeds(self.path, self.catalogue)


KINDS: list[type[Item]] = [Cell, Notable, Lifts, Seeds]


def items_in(catalogue: Path) -> list[Item]:
    return [item for kind in KINDS for item in kind.all_in(catalogue)]
