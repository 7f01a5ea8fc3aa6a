"""Rows in a string of several lines, of which the first and the last may share theirs with code."""

import re

from iwcat.reading.forms.tables import read_tables
from iwcat.reading.grids import Harvest
from iwcat.reading.syntax.passage import Passage

_STRING = re.compile(
    r"""(?<![^\s=(\[-])[rb]?(?P<quote>"{3}|'{3}|["'`])(?:\\(?=\n))?(?P<rows>(?![,;])[-+0-9.,;\s]++)(?P=quote)"""
    r"""(?>(?:\.(?:strip|trim|split|splitlines|lines)\((?:["']\\n["'])?\))*)"""
)


def read_strings(text: str, harvest: Harvest) -> str:
    passage = Passage(text)
    for string in _STRING.finditer(text):
        if "\n" in string["rows"].strip():
            line = passage.line_at(string.start("rows"))
            with harvest.within(line, "a string") as inner:
                read_tables(string["rows"], inner)
            if inner.grids:
                passage.cut(*string.span(), harvest.mark(inner.grids[0]))
    return passage.rest()
