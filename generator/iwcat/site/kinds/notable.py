"""The pages of the notable matrices."""

from collections.abc import Iterator, Mapping
from pathlib import Path

from iwcat.catalogue.kinds.notable import Notable
from iwcat.core.matrix import Matrix, freeze
from iwcat.records import NotableRecord
from iwcat.site.cells import Size, Survey
from iwcat.site.rows import group_columns
from iwcat.site.shelves import Link, Page, Shelf

_COLUMNS = ("name", "title", "signed", "order", "weight", "max_entry", "primitive")


class NotableShelf(Shelf):
    name, title, index = "notable", "Notable", "notables.html"

    def __init__(self, catalogue: Path, survey: Survey) -> None:
        self.matrices = [item.read() for item in Notable.all_in(catalogue)]

    def records(self) -> dict[str, NotableRecord]:
        return {record["name"]: record for record in self.matrices}

    def pages(self) -> Iterator[Page]:
        return (Page(record["name"], "notable.html", {"record": record}) for record in self.matrices)

    def links_by_size(self) -> Iterator[tuple[Size, Link]]:
        for record in self.matrices:
            if record["signed"]:
                link = Link(f"the notable matrix {record['title']}", _url(record))
                yield (record["order"], record["weight"]), link

    def links_by_minimum(self) -> Iterator[tuple[Matrix, str, Link]]:
        for record in self.matrices:
            if minimum := record["representative"]:
                yield freeze(minimum), "Notable as", Link(record["title"], _url(record))

    def rows(self, labels: Mapping[Matrix, str]) -> Iterator[Mapping[str, object]]:
        for record in self.matrices:
            yield {
                **{column: record.get(column) for column in _COLUMNS},
                "url": _url(record),
                "label": labels.get(freeze(record["representative"] or ())),
                "self_transpose": record.get("equivalent_to_transpose"),
                **group_columns(record["automorphism_group"], record),
            }


def _url(record: NotableRecord) -> str:
    return f"notable/{record['name']}/"
