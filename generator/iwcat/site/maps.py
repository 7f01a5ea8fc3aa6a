"""The maps of order against weight on the home page."""

from collections.abc import Callable
from typing import NamedTuple

from iwcat.site.cells import Cell, Survey, Tally

WEIGHTS_PER_BAND = 25


class Tile(NamedTuple):
    url: str
    classes: int
    symmetric: bool
    antisymmetric: bool
    exact: bool  # otherwise `classes` is a lower bound, and a missing symmetry proves nothing
    description: str


class Band(NamedTuple):
    """A stretch of weights narrow enough for a page, with the orders that it has."""

    orders: list[int]
    weights: list[int]
    tiles: dict[tuple[int, int], Tile]


def integer_map(survey: Survey) -> list[Band]:
    return _bands(list(survey), _integer_tile)


def classical_map(survey: Survey) -> list[Band]:
    return _bands([cell for cell in survey if cell.weight <= cell.order], _classical_tile)


def _integer_tile(cell: Cell) -> Tile:
    name = f"IW({cell.order},{cell.weight})"
    if cell.is_settled:
        return _tile(cell, name, list(cell.by_entry.values()), reason=cell.summary["empty_reason"])
    return _open_tile(cell, name, list(cell.by_entry.values()))


def _classical_tile(cell: Cell) -> Tile:
    name = f"W({cell.order},{cell.weight})"
    tallies = [cell.by_entry[1]] if 1 in cell.by_entry else []
    if cell.proved_bound:
        reason = cell.summary["empty_reason"] or f"Every matrix of {cell.name} has an entry beyond ±1."
        return _tile(cell, name, tallies, reason)
    return _open_tile(cell, name, tallies)


def _tile(cell: Cell, name: str, tallies: list[Tally], reason: str | None) -> Tile:
    classes = sum(tally.classes for tally in tallies)
    symmetric = any(tally.symmetric for tally in tallies)
    antisymmetric = any(tally.antisymmetric for tally in tallies)
    members = " and ".join(["symmetric"] * symmetric + ["anti-symmetric"] * antisymmetric)
    found = f"{classes:,} class{'es' * (classes != 1)}" + (f", with {members} members" if members else "")
    description = f"{name}: {found}." if classes else f"{name}: none exists. {reason}"
    return Tile(cell.url, classes, symmetric, antisymmetric, True, description)


def _open_tile(cell: Cell, name: str, tallies: list[Tally]) -> Tile:
    tile = _tile(cell, name, tallies, reason=None)
    found = (
        f"at least {tile.classes:,} class{'es' * (tile.classes != 1)}" if tile.classes else "not decided here"
    )
    return tile._replace(exact=False, description=f"{name}: {found}. {cell.verdict}.")


def _bands(cells: list[Cell], tile_of: Callable[[Cell], Tile]) -> list[Band]:
    weights = sorted({cell.weight for cell in cells})
    bands = []
    for start in range(0, len(weights), WEIGHTS_PER_BAND):
        stretch = weights[start : start + WEIGHTS_PER_BAND]
        tiles = {(cell.order, cell.weight): tile_of(cell) for cell in cells if cell.weight in stretch}
        bands.append(Band(sorted({order for order, _ in tiles}), stretch, tiles))
    return bands
