"""What the site asks of each kind of published thing. Each file in `kinds/` answers for one."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import ClassVar, NamedTuple

from iwcat.core.matrix import Matrix
from iwcat.discovery import subclasses_in
from iwcat.site import kinds
from iwcat.site.cells import Size, Survey


class Link(NamedTuple):
    text: str
    url: str


class Page(NamedTuple):
    name: str  # its folder inside the shelf's
    template: str
    context: Mapping[str, object]


class Shelf(ABC):
    name: ClassVar[str]  # its folder on the site, and what the templates and scripts call it
    title: ClassVar[str]  # in the masthead
    index: ClassVar[str]  # the template of its first page

    @abstractmethod
    def __init__(self, catalogue: Path, survey: Survey) -> None: ...

    @abstractmethod
    def records(self) -> Mapping[str, object]:
        """Each is offered as a JSON file of its name."""

    def pages(self) -> Iterator[Page]:
        return iter(())

    def links_by_size(self) -> Iterator[tuple[Size, Link]]:
        """For the other pages about an order and a weight."""
        return iter(())

    def links_by_minimum(self) -> Iterator[tuple[Matrix, str, Link]]:
        """For the other pages about a class, each under a heading."""
        return iter(())

    def rows(self, labels: Mapping[Matrix, str]) -> Iterator[Mapping[str, object]]:
        """For the search. The labels are those of the minima above that lie in a cell."""
        return iter(())


def shelves_of(catalogue: Path, survey: Survey) -> list[Shelf]:
    return [kind(catalogue, survey) for kind in subclasses_in(kinds, Shelf)]  # type: ignore[type-abstract]
