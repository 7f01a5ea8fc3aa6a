"""Notable matrices: a file for each."""

from typing import TypedDict

from iwcat import verify
from iwcat.catalogue.items import Item
from iwcat.catalogue.store import read_document
from iwcat.records import NotableIncidence, NotableRecord, NotableWeighing
from iwcat.runner.mapper import Mapper


class _Signed(TypedDict):
    signed: bool


class Notable(Item):
    kind, pattern, position = "notable", "notable/*.json", 1

    def read(self) -> NotableRecord:
        if read_document(self.path, _Signed)["signed"]:
            return read_document(self.path, NotableWeighing)
        return read_document(self.path, NotableIncidence)

    def check(self, mapper: Mapper) -> None:
        verify.verify_notable(self.path)
