"""Square pictures with a character for each entry: dots among signs, 0 to 2, or any two for ±1."""

import re
from itertools import groupby

from iwcat.reading.conventions import seems_weighing
from iwcat.reading.grids import Grid, GridRow, Harvest
from iwcat.reading.limits import MAX_ORDER


def read_pictures(text: str, harvest: Harvest) -> str:
    lines = text.split("\n")
    strings = list(map(_characters, lines))
    for order, same in groupby(range(len(lines)), key=lambda index: len(strings[index])):
        run = list(same)
        if not 2 < order <= MAX_ORDER or len(run) % order:
            continue
        for start in run[::order]:
            if grid := _grid(strings[start : start + order], start + 1, " " in lines[start].strip()):
                lines[start : start + order] = [harvest.add(grid)] * order
    return "\n".join(lines)


def _characters(line: str) -> str:
    words = line.split()
    string = "".join(words)
    return string if len(words) in (1, len(string)) and len(set(string)) <= 3 else ""


def _grid(strings: list[str], line: int, spaced: bool) -> Grid | None:
    symbols = set("".join(strings))
    has_dots = "." in symbols and symbols <= set("+-1.") and symbols & set("+1")
    if has_dots or (len(strings) > 3 and symbols == set("012") and not spaced):
        return Grid(line, [GridRow(number, list(string)) for number, string in enumerate(strings, line)])
    if len(symbols) != 2 or re.search("[0-9]", "".join(symbols)) or symbols == {"+", "-"}:
        return None
    plus, minus = sorted(symbols, key=lambda each: (each in "-.", each != "+", each != strings[0][0]))
    matrix = tuple(tuple(1 if each == plus else -1 for each in string) for string in strings)
    note = f"read {plus!r} as 1 and {minus!r} as -1, since that makes a Hadamard matrix"
    return Grid.at(line, matrix, note) if seems_weighing(matrix) else None
