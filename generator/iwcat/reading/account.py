"""The last word on a text: what no reader took, in a statement that holds or names a matrix, is quoted.

The readers leave a mark where they took something. So a form or an operator that none of them knows needs no
rule of its own to be noticed. Only what is known to be harmless goes without a word.
"""

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from iwcat.reading.code.functions import CHANGING, keeps_entries
from iwcat.reading.grids import MARK, TYPESET, WORDS, Grid, Harvest, quoted
from iwcat.reading.syntax.brackets import Group, groups_around, outermost_groups
from iwcat.reading.syntax.passage import Passage

LONGEST_HEADING = 200

_LAYOUT = re.compile(r"^ *+[-=_*~+|:`#>][-=_*~+|:`#> ]{2,}+$|^[ \t]++|(?<![ \t])[ \t]++$", re.MULTILINE)
_BREAK = re.compile(r";|\n\s*+")
_LINE_ENDS = re.compile(r"""(?:[\w)\]},:;!?"'`$|]|(?<!\.)\.|(?<=<\w{3})>)(?<!^[tT])\Z""", re.MULTILINE)
_LINE_STARTS = re.compile(r"""(?![tT](?:\n|\Z)|[ᵀᴴ²])[\w(\[{"`<>#]|\$(?!\^)|\|(?!>)|[-*] +[^\W\d]{3}|\Z""")
_FORMULA_EDGE = re.compile(
    r"\$|(?<!\\)\\[\[\]()]|\n\n|\\(?:begin|end)\{(?:equation|align|gather|eqnarray|multline|\w{0,9}math)\*?\}"
)
_PUNCTUATION = (
    r"""[\s,()\[\]{}&"`$]|'''|[.:;](?![^\s"])(?= *+\Z)|\\\\|\\(?:left|right|[bB]igg?[lr]?)\b\.?|\\[\[\]{}]"""
    r"|\\(?:label|tag|caption|begin|end)\{[^{}]*+\}|\\(?:nonumber|notag|centering)\b|\\text\{ ?and ?\}"
)
_NAME = r"(?:[^\W\d]|[%\\])[A-Za-z0-9_.]*+(?>(?:_?\{[^{}]*+\}|_\w|\[\w*+\]|\([0-9, ]*+\)|<[\w ,<:]*+>+)*)"
_LABEL = r"""(?>(?:[\w #.'"]|\([\w, ]*+\)|\[[0-9]++\])+):(?![:=,\]])"""
_TARGET = rf"(?>(?:(?![ᵀᵗᴴ²]){_NAME}(?<!\.[THI]) ?)+)&? ?(?::=|<<?-|=)"
_NOTHING = re.compile(rf"(?>(?:{_PUNCTUATION})*)")
_HEADING = re.compile(rf"(?:•|[0-9]++[.)](?![0-9]))?(?>(?:{_PUNCTUATION}|{_TARGET}|{_LABEL}|return\b)*)")
_IDENTIFIER = (  # in one alphabet, so that Wᵀ names W
    r"(?:(?<![A-Za-z0-9_\\])[A-Za-z_α-ωΑ-Ω]|(?<![^\W\x00-\x7f])[^\W\x00-\x7f]++)[A-Za-z0-9_]*+"
)
_WORD = re.compile(_IDENTIFIER)
_NAMED = re.compile(  # Maxima assigns with a colon, but a whole word before one is a label
    rf"({_IDENTIFIER})(?:\}}?(?>(?:\[\w*+\]|: [^ =]++)*) ?&? ?(?::=|<<?-|=)|(?<![a-z]{{2}}):)"
)
_FUNCTION = re.compile(r"\b(?:def|function) (\w++)\(")
_LAST = "ans"
# Names that are put into a list as they are, as `--format` does.
_FILED = re.compile(
    r"(?:Add\(\w+, rec\(|Append\(~\w+, rec<\w+ \| |\w+\.append\(dict\()(?:(\w+) ?:?= ?\1\b(?:, )?)+[)>]\)"
    r"|(?:Add\(matrices, |Append\(~matrices, |matrices\.append\()A\)"
)
_LAST_RESULT = re.compile(  # what Python, GAP, R, Mathematica and Magma write for MATLAB's `ans`
    r"(?<![\w.)\]}$])(?<!\w )(?:(?:_[0-9]*+|last[23]?)(?= ?[)\[^*@]|\.\w)|\.Last\.value)"
    r"|\bOut\[-?[0-9]++\](?![:=]|//)|(?<=[(*-])\$[0-9]\b(?![^$]*+\$)"
)
_WORD_OF_LETTERS = re.compile(r"[^\W\dᵀ]++[.:]?")
_CALLS = re.compile(r"[\w.\s()\[\]]*+")


class _Piece(NamedTuple):
    """What is left of a statement between the matrices in it, if it has any."""

    line: int
    text: str
    left: Grid | None
    right: Grid | None


def account_for(text: str, harvest: Harvest) -> None:
    if not harvest.marked:
        return
    names: dict[str, Grid] = {}
    functions: list[str] = []
    for above, (line, piece, left, right) in pairwise([_Piece(0, "", None, None), *_pieces(text, harvest)]):
        functions = _FUNCTION.findall(piece) or functions
        if _is_harmless(piece, heads_a_matrix=bool(right)):
            harvest.heed(piece, line)
        elif left or right:
            for grid in filter(None, (left, right)):
                grid.unexplained.setdefault(piece, quoted(_trimmed(piece)))
            _quote_uses(piece, line, names)
        elif not _quote_uses(piece, line, names):
            harvest.heed(piece, line)
        if right:
            own = functions if piece.startswith("return") else _NAMED.findall(piece[-LONGEST_HEADING:])
            names |= dict.fromkeys([*own, _LAST], right)
            if not (piece or above.left or above.right or _is_title(above.text)):
                harvest.pass_over(WORDS, above.line, above.text)


def _pieces(text: str, harvest: Harvest) -> Iterator[_Piece]:
    passage = Passage(_LAYOUT.sub("", text))
    for start, end in _statements(passage):
        for left, right in pairwise([None, *MARK.finditer(passage.text, start, end), None]):
            offset = left.end() if left else start
            piece = " ".join(passage.text[offset : right.start() if right else end].split())
            if piece or right:
                grids = (mark and harvest.grid_of(mark) for mark in (left, right))
                yield _Piece(passage.line_at(offset), piece, *grids)


def _is_harmless(piece: str, *, heads_a_matrix: bool) -> bool:
    """Punctuation is. So are a label, a declaration and an assignment, before a matrix."""
    pattern = _HEADING if heads_a_matrix and len(piece) <= LONGEST_HEADING else _NOTHING
    return pattern.fullmatch(piece) is not None


def _is_title(piece: str) -> bool:
    """Else the one word above a matrix may be a function of it, as `negate` is, or a formula such as W^T."""
    if re.search("[ 0-9,=]", piece) or _NOTHING.fullmatch(piece) or keeps_entries(piece.partition("(")[0]):
        return True
    has_capital = piece[0].isupper() and not CHANGING.match(piece.lower())
    return bool(_WORD_OF_LETTERS.fullmatch(piece)) and (has_capital or len(piece) < 3 or piece.endswith(":"))


def _trimmed(piece: str) -> str:
    return piece.lstrip(" ,;)").rstrip(" ,;(") or piece


def _quote_uses(piece: str, line: int, names: dict[str, Grid]) -> bool:
    """Unless the matrix is only filed, or shown as by `print(A)`."""
    code = _LAST_RESULT.sub(_LAST, piece)
    used = names.keys() & _WORD.findall(code) if names else set()
    if not used or _FILED.fullmatch(code):
        return False
    others = [word for word in re.findall(r"[\w.]+", code) if word in used or not keeps_entries(word)]
    if _CALLS.fullmatch(code) and len(others) == 1 and others[0] in used:
        return False
    for name in used:
        names[name].unexplained.setdefault(piece, f"{quoted(piece)} at line {line}")
    return True


def _statements(passage: Passage) -> Iterator[tuple[int, int]]:
    """A formula is one statement. Elsewhere a semicolon or a line ends one, unless it may go on."""
    text = passage.text
    formulas = list(_formulas(text))
    enclosed = list(_enclosures(text, outermost_groups(passage)))
    boxes = [group for group in enclosed if text[group.start] == "{"]  # as of \rotatebox{90}{$...$}
    edges = [(at, at) for each in formulas for at in (each.start, each.end) if not groups_around(boxes, at)]
    for edge in _BREAK.finditer(text):
        is_end = edge[0] == ";" or (
            _LINE_ENDS.search(text, max(0, edge.start() - 1), edge.start())
            and _LINE_STARTS.match(text, edge.end())
        )
        if is_end and not (groups_around(formulas, edge.start()) or groups_around(enclosed, edge.start())):
            edges.append(edge.span())
    for (_, start), (end, _) in pairwise([(0, 0), *sorted(edges), (len(text), 0)]):
        yield start, end


def _formulas(text: str) -> Iterator[Group]:
    """Those that hold a typeset matrix."""
    offsets = [mark.start() for mark in MARK.finditer(text) if mark["kind"] == TYPESET]
    edges = [(0, 0), *(edge.span() for edge in _FORMULA_EDGE.finditer(text)), (len(text), 0)]
    for index in sorted({bisect_right(edges, (offset, len(text))) for offset in offsets}):
        yield Group(edges[index - 1][1], edges[index][0])


def _enclosures(text: str, groups: list[Group]) -> Iterator[Group]:
    """Brackets hold a statement together, but braces around semicolons are a block of several."""
    for group in groups:
        if text[group.start] == "{" and any(";" in gap for gap in group.gaps(text)):
            yield from _enclosures(text, group.children)
        else:
            yield group
