"""The array files of OApackage: columns, rows and arrays are counted, each array has a number, -1 ends."""

import re

from iwcat.reading.grids import Grid, GridRow, Harvest, Refusal
from iwcat.wording import counted

_START = re.compile(r"\s*+([0-9]{1,4}+) ++([1-9][0-9]{0,3}+) ++(-1|[0-9]{1,9}+) *+\n\s*+[0-9]++ *+\n")


def read_oapackage(text: str, harvest: Harvest) -> str:
    if not (start := _START.match(text)):
        return text
    width, height, stated = map(int, start.groups())
    sizes, *lines = [GridRow(n, line.split()) for n, line in enumerate(text.split("\n"), 1) if line.strip()]
    closing = [lines.pop()] if lines[-1].cells == ["-1"] else []
    arrays = [lines[first : first + height + 1] for first in range(0, len(lines), height + 1)]
    if any([len(row.cells) for row in array] != [1, *[width] * height] for array in arrays):
        return text
    if stated != len(arrays) and not (stated == -1 and closing):
        raise Refusal(sizes.line, f"this array file is not whole: it has {counted(len(arrays), 'array')}")
    harvest.grids += [Grid(rows[0].line, rows) for _, *rows in arrays]
    for number in [*(array[0] for array in arrays), *closing]:
        harvest.pass_over("numbers beside a matrix", number.line, number.cells[0])
    return ""
