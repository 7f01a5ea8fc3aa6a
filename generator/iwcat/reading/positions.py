"""From entries with their positions to a grid, with 0 everywhere else."""

from iwcat.reading.grids import Grid, Harvest, Refusal
from iwcat.reading.limits import MAX_ORDER, MAX_SPARSE_ENTRIES
from iwcat.wording import counted

Placed = tuple[int, int, str]


def placed_grid(
    entries: list[Placed], line: int, harvest: Harvest, shape: tuple[int, int] | None = None
) -> Grid:
    """With a shape the positions count from 1. Without one they show both the shape and where they start."""
    first = 1 if shape or all(i and j for i, j, _ in entries) else 0
    last_row, last_column = max([0, *(i for i, _, _ in entries)]), max([0, *(j for _, j, _ in entries)])
    height, width = shape or (last_row + 1 - first, last_column + 1 - first)
    make_room(height, width, line, harvest)
    rows, seen = [["0"] * width for _ in range(height)], set()
    for i, j, value in entries:
        if (i, j) in seen or not (first <= i < height + first and first <= j < width + first):
            fault = "is given twice" if (i, j) in seen else f"lies outside a {height} by {width} matrix"
            raise Refusal(line, f"the position ({i}, {j}) {fault}")
        seen.add((i, j))
        rows[i - first][j - first] = value
    placed = f"placed {counted(len(entries), 'entry')} by position, counted from {first}"
    return Grid.at(line, rows, f"{placed}, in a {height} by {width} matrix")


def make_room(height: int, width: int, line: int, harvest: Harvest) -> None:
    """For a matrix that is larger than its text."""
    harvest.room -= height * width
    if not 0 < min(height, width) <= max(height, width) <= MAX_ORDER:
        raise Refusal(line, f"a {height} by {width} matrix is empty or past the limit of order {MAX_ORDER:,}")
    if harvest.room < 0:
        raise Refusal(line, f"the sparse forms fill more than the limit of {MAX_SPARSE_ENTRIES:,} entries")
