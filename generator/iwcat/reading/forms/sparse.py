"""Entries by position: Matrix Market, `(0, 1): 5` and its kin, and tables under `row, col, value`."""

import re

from iwcat.reading.code.expressions import Expression
from iwcat.reading.entries import refusal_of
from iwcat.reading.grids import GridRow, Harvest, Refusal, quoted
from iwcat.reading.positions import Placed, make_room, placed_grid
from iwcat.reading.syntax.brackets import groups_around, outermost_groups
from iwcat.reading.syntax.passage import Passage
from iwcat.wording import counted

_INDEX, _VALUE = "([0-9]{1,9}+)", r"([-+]?[0-9.√][^\s,;)\]}>]*+)"
_KEYED = rf"[(\[{{] ?{_INDEX}, ?{_INDEX} ?[)\]}}](?: ?(?::|->|=>|=) ?|\t++| {{2,}}+){_VALUE}"
_ENTRY = re.compile(rf"{_KEYED}|< ?{_INDEX}, ?{_INDEX}, ?{_VALUE} ?>")
_RUN = re.compile(rf"(?<![\w\]])(?:{_ENTRY.pattern})(?>(?:[\s,]++(?:{_ENTRY.pattern}))+)")
_ELIDED = re.compile(r"\s*+(?::\s++:|\.\.\.)")
_TRIPLE = rf"[ \t]*+{_INDEX}[ \t,;]++{_INDEX}[ \t,;]++{_VALUE}[ \t]*+$"
_TABLE = re.compile(
    r"^[ \t\"]*+(?:(?:i|rows?)[ \t,;\"]++(?:j|col(?:umn)?s?)|(?P<swapped>col(?:umn)?s?[ \t,;\"]++rows?))"
    rf"[ \t,;\"]++(?:v|x|val|values?|entry|data|sign)[ \t\"]*+(?P<rows>(?>(?:\n{_TRIPLE})+))",
    re.IGNORECASE | re.MULTILINE,
)
_BANNER = re.compile(
    r"%%MatrixMarket +matrix +(coordinate|array) +(integer|real|pattern)"
    r" +(general|symmetric|skew-symmetric) *$",
    re.IGNORECASE,
)


def read_sparse(text: str, harvest: Harvest) -> str:
    passage = Passage(text)
    for table in _TABLE.finditer(text):
        triples = re.findall(_TRIPLE, table["rows"], re.MULTILINE)
        entries = [(int(j), int(i), x) if table["swapped"] else (int(i), int(j), x) for i, j, x in triples]
        passage.cut(*table.span(), harvest.add(placed_grid(entries, passage.line_at(table.start()), harvest)))
    passage = Passage(text := passage.rest())
    runs = list(_RUN.finditer(text))
    outermost = outermost_groups(passage) if runs else []
    for run in runs:
        line = passage.line_at(run.start())
        if _ELIDED.match(text, run.end()):
            raise refusal_of("...", line)
        found = (filter(None, entry) for entry in _ENTRY.findall(run[0]))
        grid = placed_grid([(int(i), int(j), x) for i, j, x in found], line, harvest)
        around = groups_around(outermost, run.start())
        expression = Expression(passage, grid, *run.span())
        if around and text[around[-1].start] != "(":
            own = around.pop()
            if own.end - own.start > len(run[0]) + 100 or own.inside(text).strip(" \t\n,") != run[0]:
                raise Refusal(line, "something other than a position with its entry stands in this list")
            expression = Expression(passage, grid, own.start, own.end)
            expression.read_code(around)
        expression.cut(harvest.add(grid))
    return passage.rest()


def read_matrix_market(text: str, harvest: Harvest) -> str:
    if not text.lstrip().lower().startswith("%%matrixmarket"):
        return text
    (first, banner), *rest = [(n, line.strip()) for n, line in enumerate(text.split("\n"), 1) if line.strip()]
    lines = [GridRow(number, line.split()) for number, line in rest if not line.startswith("%")]
    if not (match := _BANNER.match(banner)) or not lines:
        raise Refusal(first, "of the Matrix Market forms, only matrices of integers or reals are read")
    for number, line in rest:
        harvest.heed(line, number)
    layout, field, symmetry = map(str.lower, match.groups())
    height, width, *stated = _numbers(lines[0], 2 if layout == "array" else 3, 0)
    if layout == "array":
        make_room(height, width, first, harvest)
        below = {"general": -width, "symmetric": 0, "skew-symmetric": 1}[symmetry]
        places = [(i, j) for j in range(1, width + 1) for i in range(max(1, j + below), height + 1)]
        stated, values = [len(places)], [cell for line in lines[1:] for cell in line.cells]
    else:
        places = [(i, j) for i, j in (_numbers(line, 2, field != "pattern") for line in lines[1:])]
        values = ["1" if field == "pattern" else line.cells[2] for line in lines[1:]]
    if stated != [len(values)]:
        raise Refusal(lines[0].line, f"this asks for {counted(stated[0], 'entry')}, not {len(values):,}")
    entries: list[Placed] = [(i, j, value) for (i, j), value in zip(places, values, strict=True)]
    if symmetry != "general":
        entries += [(j, i, _negated(x) if symmetry[1] == "k" else x) for i, j, x in entries if i != j]
    grid = placed_grid(entries, first, harvest, shape=(height, width))
    grid.notes += [f"filled in the other triangle, as the matrix is {symmetry}"] * (symmetry != "general")
    harvest.grids.append(grid)
    return ""


def _numbers(line: GridRow, count: int, others: int) -> list[int]:
    if len(line.cells) != count + others or not all(re.fullmatch(_INDEX, x) for x in line.cells[:count]):
        raise Refusal(line.line, f"{quoted(' '.join(line.cells))} does not fit the Matrix Market form")
    return list(map(int, line.cells[:count]))


def _negated(cell: str) -> str:
    return cell[1:] if cell.startswith("-") else "-" + cell.removeprefix("+")
