"""The one reader of matrix files. It tells the form from the content, and never evaluates the text."""

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from iwcat.core.matrix import Matrix
from iwcat.errors import BadInput
from iwcat.reading import conventions
from iwcat.reading.decoding import decode, unpacked
from iwcat.reading.entries import to_matrix
from iwcat.reading.forms.comments import IN_COMMENTS, uncommented
from iwcat.reading.forms.json_yaml import read_documents
from iwcat.reading.forms.npy import read_npy
from iwcat.reading.grids import WORDS, Grid, Harvest, Refusal, quoted
from iwcat.reading.limits import MAX_BYTES, MAX_ORDER
from iwcat.reading.positions import placed_grid
from iwcat.reading.text import read_text
from iwcat.runner.progress import Progress
from iwcat.wording import counted

_BYTES_A_SECOND = 500_000
_CONFLICT_MARKER = re.compile(r"^(?:<{7}(?: .*)?|>{7} [^>\n]++)$", re.MULTILINE)
_BY_COLUMNS = re.compile(
    r"^[ #%]*+(?:the |its )?(?:columns(?: are)?|by columns?|column[- ](?:major|vectors|by column)) *+:? *+$",
    re.MULTILINE | re.IGNORECASE,
)
_CODE_FENCE = re.compile(r"^```\w*+ *+$", re.MULTILINE)


@dataclass(frozen=True)
class Found:
    """A matrix, where it starts, and notes on each choice made in reading it, which users should see."""

    matrix: Matrix
    source: str
    line: int | None
    notes: tuple[str, ...]
    as_written: "Found | None" = None  # if the matrix was completed, or its 0 read as -1

    @property
    def place(self) -> str:
        return f"{self.source}, line {self.line}" if self.line else self.source


def read_file(name: str | Path, *, literal: bool = False) -> list[Found]:
    """The matrices in a file, or on standard input if the name is `-`. See `read_matrices`."""
    source = "standard input" if name == "-" else str(name)
    try:
        if name == "-":
            data = sys.stdin.buffer.read(MAX_BYTES + 1) if sys.stdin else b""
        else:
            with open(name, "rb") as file:
                data = file.read(MAX_BYTES + 1)
    except IsADirectoryError:
        raise BadInput(f"{source}: this is a folder, not a file") from None
    except (OSError, ValueError) as error:
        raise BadInput(f"{source}: cannot be read: {getattr(error, 'strerror', None) or error}") from None
    with Progress(f"Reading {source}", seconds=len(data) / _BYTES_A_SECOND):
        return read_matrices(data, source, literal=literal)


def read_matrices(data: bytes | str, source: str = "the input", *, literal: bool = False) -> list[Found]:
    """Every integer matrix in the data, in order. There is at least one, or BadInput says why not.

    With `literal`, nothing is guessed from the entries: no scale, no sign, no border and no other shape.
    Notes on what was passed over anywhere in the data come with the first matrix.

    >>> read_matrices("++\\n+-")[0].matrix
    ((1, 1), (1, -1))
    """
    try:
        data = unpacked(data)
        harvest = (isinstance(data, bytes) and read_npy(data)) or _harvest(decode(data))
        found = [each for grid in _grids(harvest) for each in _found(grid, harvest, source, literal)]
    except Refusal as refusal:
        place = f"{source}, line {refusal.line}" if refusal.line else source
        raise BadInput(f"{place}: {refusal.cause}") from None
    return [replace(found[0], notes=(*found[0].notes, *harvest.notes())), *found[1:]]


def _harvest(text: str) -> Harvest:
    if not text.strip():
        raise Refusal(None, "it is empty")
    if marker := _CONFLICT_MARKER.search(text):
        line = text.count("\n", 0, marker.start()) + 1
        raise Refusal(line, f"it has git conflict markers ({quoted(marker[0])}); resolve the merge first")
    text = _CODE_FENCE.sub("", text)
    harvest = read_documents(text)
    for heading in _BY_COLUMNS.finditer(text):
        if harvest is None or "#" in heading[0]:  # else it is a key of YAML
            cause = f"{quoted(heading[0].strip())} says that columns follow; give the matrix by its rows"
            raise Refusal(text.count("\n", 0, heading.start()) + 1, cause)
    if harvest is None:
        harvest = Harvest()
        read_text(text, harvest)
    if IN_COMMENTS in harvest.passed_over and all(grid.doubtful for grid in harvest.grids):
        inner = Harvest()
        read_text(uncommented(text), inner)
        if not all(grid.doubtful for grid in inner.grids):
            inner.grids[0].notes.append("read inside the comments, since no matrix stands outside them")
            return inner
    return harvest


def _grids(harvest: Harvest) -> Iterator[Grid]:
    """Beside a clear matrix, a doubtful one counts only if it is a weighing matrix of order 2 or more."""
    if not harvest.grids:
        raise Refusal(None, "; ".join(["no matrix was found", *harvest.notes()]))
    grids = sorted(harvest.grids, key=lambda grid: grid.line)
    clear = [not grid.doubtful or _is_weighing(grid) for grid in grids]
    only_doubtful = not any(clear)
    if only_doubtful and grids[0].fault:
        raise grids[0].fault
    _check_understood(harvest, only_doubtful)
    for grid, is_clear in zip(grids, clear, strict=True):
        if is_clear or only_doubtful:
            yield grid
        else:
            harvest.pass_over("numbers that seem to be no matrix", grid.line, " ".join(grid.rows[0].cells))


def _check_understood(harvest: Harvest, only_doubtful: bool) -> None:
    """When little of a text ends up in its matrices, they may be scraps of a form that we do not know."""
    read = sum(len(grid.cells) for grid in harvest.grids)
    unread = sum(len(cell) for row in harvest.unread for cell in row.cells)
    strays = [grid for grid in harvest.grids if not grid.introduced]
    if only_doubtful and strays and (len(strays) > 1 or unread or harvest.passed_over.keys() - {WORDS}):
        line = harvest.unread[0].line if harvest.unread else strays[0].line
        cause = f"the text was not understood: only {counted(read, 'lone number')} could be read from it"
        raise Refusal(line, "; ".join([cause, *harvest.notes()]))
    if sum(len(row.cells) for row in harvest.unread) > read or unread > 4 * read:
        for row in harvest.unread:
            harvest.pass_over("much of the text, which was not understood,", row.line, " ".join(row.cells))


def _is_weighing(grid: Grid) -> bool:
    try:
        return len(grid.rows) > 1 and conventions.seems_weighing(to_matrix(replace(grid, notes=[])))
    except Refusal:
        return False


def _found(grid: Grid, harvest: Harvest, source: str, literal: bool) -> Iterator[Found]:
    matrix = to_matrix(grid, literal=literal)
    if conventions.seems_weighing(matrix):  # as written, so there is nothing to guess
        yield Found(matrix, source, grid.line or None, tuple(grid.all_notes()))
        return
    parts, guesses = _rearranged(grid, matrix, harvest)
    if literal and parts != [matrix]:
        parts, guesses = [matrix], [f"took the entries literally, where `identify` {guesses[-1]}"]
    elif not literal and parts == [matrix] and conventions.seem_positions(matrix):
        cause = "these rows seem to be positions of entries; put the line 'row col value' above such a list"
        raise Refusal(grid.line, cause)
    notes = (*grid.all_notes(), *guesses)
    for index, part in enumerate(parts):
        line = (grid.rows[index * len(matrix) // len(parts)].line if index else grid.line) or None
        if len(part) > MAX_ORDER:
            raise Refusal(line, f"the matrix has {len(part):,} rows, past the limit of order {MAX_ORDER:,}")
        written = Found(part, source, line, notes)
        meant, how = (part, []) if literal else conventions.intended(part)
        yield Found(meant, source, line, (*notes, *how), written) if how else written


def _rearranged(grid: Grid, matrix: Matrix, harvest: Harvest) -> tuple[list[Matrix], list[str]]:
    """The weighing matrices that the numbers make in another shape, or else the matrix; and the notes."""
    for triples in conventions.possible_triples(matrix):
        placed = placed_grid([(i, j, str(entry)) for i, j, entry in triples], grid.line, harvest)
        if conventions.seems_weighing(filled := to_matrix(placed)):
            return [filled], placed.notes
    if not grid.unframed:
        return [matrix], []
    if squares := conventions.unflattened(matrix):
        return squares, [f"read each list of {len(squares[0]) ** 2:,} entries row by row, as a square"]
    matrix, notes = conventions.without_numbering(matrix)
    if (design := conventions.without_responses(matrix))[1]:
        return [design[0]], design[1]
    parts = conventions.unstacked(matrix)
    parted = f"parted {len(matrix):,} rows with no gap between them into {len(parts):,} matrices"
    return parts, notes + [parted] * (len(parts) > 1)
