"""The families and the rules: for each, what it gives at a weight, how that is built, and how it is told.

In the words, {0}, {1} and so on are the parts, and then the numbers.
"""

from collections.abc import Callable, Iterator, Mapping
from math import isqrt
from typing import NamedTuple

import numpy as np

from iwcat.constructions import paley, products
from iwcat.constructions.entries import Entries
from iwcat.constructions.finite_field import characteristic
from iwcat.constructions.products import Blocks
from iwcat.constructions.projective import projective_matrix
from iwcat.core.cases import Case


class Rule(NamedTuple):
    words: str
    build: Callable[..., Entries]  # from the matrices of the parts, and then the numbers
    title: str = ""  # on the pages of classes that contain one; the search box knows its first long word


class Recipe(NamedTuple):
    rule: str
    parts: tuple[Case, ...] = ()
    numbers: tuple[int, ...] = ()


Offers = Iterator[tuple[Case, Recipe]]
Members = Iterator[tuple[Case, *tuple[Case | int, ...]]]  # each with its parts and its numbers
Family = Callable[[int], Members]  # those of a weight
Orders = Callable[[int, int], Mapping[int, Recipe]]  # the indecomposable orders for a weight and a mirror

_CHARACTER = "where χ is the quadratic character of the field of {0} elements"
_ABOVE, _BELOW, _SPLIT = [[0, 1], [0, 0]], [[0, 0], [1, 0]], [[1, 0], [0, -1]]
_TURN, _HADAMARD = [[0, 1], [-1, 0]], [[1, 1], [1, -1]]

RULES = {
    "plus identity": Rule("{0} + I", Blocks([[1]], [], [[1]])),
    "kronecker": Rule("the Kronecker product of {0} and {1}", products.kronecker),
    "symmetric double": Rule("[[0, W], [Wᵀ, 0]] with W = {0}", Blocks(_ABOVE, _BELOW, [])),
    "antisymmetric double": Rule("[[0, W], [-Wᵀ, 0]] with W = {0}", Blocks(_ABOVE, [[0, 0], [-1, 0]], [])),
    "symmetric double plus one": Rule("[[I, W], [Wᵀ, -I]] with W = {0}", Blocks(_ABOVE, _BELOW, _SPLIT)),
    "antisymmetric double plus one": Rule("[[A, I], [-I, -A]] with A = {0}", Blocks(_SPLIT, [], _TURN)),
    "antisymmetric twice plus one": Rule(
        "[[A, A + I], [A - I, -A]] with A = {0}", Blocks(_HADAMARD, [], _TURN)
    ),
}
# These two are built from the summands that the atlas has chosen.
WORDS = {name: rule.words for name, rule in RULES.items()} | {
    "sum": "the direct sum of {0}",
    "weave": "Craigen's weaving of {0} and {1}, along a 0/1 pattern whose row and column sums are the orders "
    "of their summands",
}
FAMILIES: list[Family] = []  # of two that give a case, the earlier is taken


def family(words: str, build: Callable[..., Entries], title: str = "") -> Callable[[Family], None]:
    def enter(members: Family) -> None:
        FAMILIES.append(members)
        RULES[members.__name__], WORDS[members.__name__] = Rule(words, build, title), words

    return enter


@family(
    "Sylvester's matrix, the Kronecker power of [[1, 1], [1, -1]] with exponent {0}",
    products.sylvester,
    title="Sylvester’s matrix",
)
def sylvester(weight: int) -> Members:
    if weight.bit_count() == 1:
        yield Case(weight, weight, 1), weight.bit_length() - 1


@family(
    f"Paley's conference matrix, χ(x - y) with ones above it and χ(-1) to its left, {_CHARACTER}",
    paley.conference,
    title="Paley’s conference matrix",
)
def conference(weight: int) -> Members:
    if _is_odd_field(size := weight):
        yield Case(size + 1, weight, 1 if size % 4 == 1 else -1), size


@family(f"χ(x + y) with a border of ones and 0 in the corner, {_CHARACTER}", paley.symmetric_conference)
def symmetric_conference(weight: int) -> Members:
    if _is_odd_field(size := weight):
        yield Case(size + 1, weight, 1), size


@family(
    f"Paley's matrix of type I, χ(x + y) with -1 for χ(0) and a border of ones, {_CHARACTER}",
    paley.paley_hadamard,
    title="Paley’s matrix of type I",
)
def paley_one(weight: int) -> Members:
    if weight % 4 == 0 and _is_odd_field(size := weight - 1):
        yield Case(weight, weight, 1), size


@family(
    "Paley's matrix of type II, [[C + I, C - I], [C - I, -C - I]] with C = {0}",
    Blocks(_HADAMARD, [], [[1, -1], [-1, -1]]),
    title="Paley’s matrix of type II",
)
def paley_two(weight: int) -> Members:
    if weight % 8 == 4 and _is_odd_field(size := weight // 2 - 1):
        # Families come first, so this part is the conference matrix above, with its zero diagonal.
        yield Case(weight, weight, 1), Case(size + 1, size, 1)


@family(
    "the quadratic character of x·y on the projective space of dimension {0} over the field of {1} elements",
    lambda dimension, size: np.array(projective_matrix(dimension, size, incidence=False)),
    title="a projective space’s matrix",
)
def projective(weight: int) -> Members:
    for size in filter(_is_odd_field, range(3, isqrt(weight) + 1)) if _is_odd_field(weight) else ():
        for dimension in range(2, weight.bit_length()):
            if size**dimension == weight:
                yield Case((weight * size - 1) // (size - 1), weight, 1), dimension, size


def from_families(weight: int) -> Offers:
    for members in FAMILIES:
        for case, *given in members(weight):
            parts = tuple(each for each in given if isinstance(each, Case))
            numbers = tuple(each for each in given if isinstance(each, int))
            yield case, Recipe(members.__name__, parts, numbers)


def from_lower_weights(weight: int, orders: Orders, limit: int) -> Offers:
    """No rule gains from a direct sum, which it would only turn into another."""
    for order in orders(weight - 1, -1):
        part = (Case(order, weight - 1, -1),)
        yield Case(order, weight, 0), Recipe("plus identity", part)
        yield Case(2 * order, weight, -1), Recipe("antisymmetric double plus one", part)
    for order in orders(weight - 1, 0):
        yield Case(2 * order, weight, 1), Recipe("symmetric double plus one", (Case(order, weight - 1),))
    for order in orders(weight // 2, -1) if weight % 2 else ():
        yield (
            Case(2 * order, weight, -1),
            Recipe("antisymmetric twice plus one", (Case(order, weight // 2, -1),)),
        )
    for a, b in factorizations(weight):
        for s, t in (0, 0), (1, 1), (-1, -1), (1, -1), (-1, 1):
            for m in orders(a, s):
                for n in orders(b, t):
                    if m * n > limit:
                        break
                    yield Case(m * n, weight, s * t), Recipe("kronecker", (Case(m, a, s), Case(n, b, t)))


def doubled(general: Case) -> Offers:
    for mirror, rule in (1, "symmetric double"), (-1, "antisymmetric double"):
        yield Case(2 * general.order, general.weight, mirror), Recipe(rule, (general,))


def factorizations(weight: int) -> list[tuple[int, int]]:
    return [(a, weight // a) for a in range(2, isqrt(weight) + 1) if weight % a == 0]


def _is_odd_field(size: int) -> bool:
    return size > 2 and size % 2 == 1 and characteristic(size) is not None
