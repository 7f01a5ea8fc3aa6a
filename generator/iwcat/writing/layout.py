"""What the written forms share."""

from dataclasses import dataclass

NESTED_LIST = "[\n  [{rows}]\n]"
PYTHON_MOVE = '  {{"rows": [{rows}], "columns": [{columns}]}}'


@dataclass(frozen=True)
class Form:
    """Templates for `str.format`, and no code, so that the site's scripts can fill them too."""

    matrix: str
    group: str
    move: str
    between_moves: str = ",\n"
    between_numbers: str = ", "
    between_rows: str = "],\n  ["
    between_entries: str = ", "
    is_aligned: bool = True
    huge_matrix: str = ""  # for entries so large that A·Aᵀ would wrap round in 64 bits
