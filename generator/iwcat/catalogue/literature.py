"""What others have published, as literature.toml has it. Text that only the manual shows is Markdown."""

from pathlib import Path

import msgspec

LITERATURE = Path(__file__).with_name("literature.toml")


class _Entry(msgspec.Struct, forbid_unknown_fields=True):
    pass


class PaperName(_Entry):
    """The paper's name for a TH-class, such as 7.9."""

    name: str
    label: str
    transpose: str | None = None  # its label, if that is another


class Difference(_Entry):
    """A value that the paper prints, and that comes out differently here."""

    place: str
    printed: str
    here: str
    check: str  # how a reader can decide
    label: str | None = None  # if it is about one class
    cell: tuple[int, int] | None = None  # if it is about a whole cell: the order and the weight


class Paper(_Entry):
    """The paper on which the catalogue rests."""

    source: str
    names: tuple[PaperName, ...]
    differences: tuple[Difference, ...]


class PublishedCount(_Entry):
    """The number of classes of a classical W(order, weight)."""

    order: int
    weight: int
    h_classes: int
    source: str

    @property
    def name(self) -> str:
        return f"W({self.order},{self.weight})"


class Finding(_Entry):
    """What others found about a case, beside what iwcat has."""

    case: str
    found: str
    source: str
    here: str


class Publications(_Entry):
    paper: Paper
    counts: tuple[PublishedCount, ...]
    findings: tuple[Finding, ...]


def read_literature() -> Publications:
    return msgspec.toml.decode(LITERATURE.read_bytes(), type=Publications)
