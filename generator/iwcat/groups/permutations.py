"""Permutation groups on the points 0, 1, ..., with exact orders."""

from collections.abc import Callable, Iterator, Sequence
from itertools import chain, count, takewhile
from math import prod
from operator import itemgetter

from iwcat.core.kernel import Handle, Int64, Ints, bind, c_ints
from iwcat.core.moves import SignedPermutation
from iwcat.errors import IwcatError

Permutation = tuple[int, ...]

MOST_STORED_POINTS = 2**29  # of two bytes each


@bind(__file__, "chain")
class _Kernel:
    new_group: Callable[[int, Int64], Handle]
    generate: Callable[[Handle, int, Ints, bool, Ints], bool]
    orbit_size: Callable[[Handle, int], int]
    way_back: Callable[[Handle, int, int, Ints], None]


def on_points(permutation: SignedPermutation, offset: int = 0) -> Permutation:
    """Line i becomes the point 2i-2, and its negative the point 2i-1."""
    points = [offset + (2 * image - 2 if image > 0 else -2 * image - 1) for image in permutation]
    return tuple([each for point in points for each in (point, point ^ 1)])


def line_of(point: int) -> int:
    return -(point // 2 + 1) if point % 2 else point // 2 + 1


def compose(outer: Permutation, inner: Permutation) -> Permutation:
    """First `inner`, then `outer`."""
    product: Permutation = itemgetter(*inner)(outer)
    return product


def invert(permutation: Permutation) -> Permutation:
    return tuple(sorted(range(len(permutation)), key=permutation.__getitem__))


class StabilizerChain:
    """A group after Schreier and Sims, on at most 65,536 points."""

    def __init__(self, degree: int, generators: Sequence[Permutation], sparing: bool = False) -> None:
        """`kept` has the positions of generators that give the group; with `sparing`, none to spare."""
        self.identity = tuple(range(degree))
        self._group = _Kernel.new_group(degree, MOST_STORED_POINTS)
        images, marked = c_ints([*chain.from_iterable(generators)]), c_ints([0] * len(generators))
        if not _Kernel.generate(self._group, len(generators), images, sparing, marked):
            raise IwcatError("the group is too large to hold: its stabilizer chain takes more than 1 GiB")
        self.kept = [index for index in reversed(range(len(generators))) if marked[index]]

    def order(self) -> int:
        return prod(self._orbit_sizes())

    def elements(self) -> Iterator[Permutation]:
        elements: Iterator[Permutation] = iter([self.identity])
        for depth, size in reversed(list(enumerate(self._orbit_sizes()))):
            elements = _products(elements, [self._way_back(depth, index) for index in range(size)])
        return elements

    def _orbit_sizes(self) -> Iterator[int]:
        return takewhile(bool, (_Kernel.orbit_size(self._group, depth) for depth in count()))

    def _way_back(self, depth: int, index: int) -> Permutation:
        images = c_ints(self.identity)
        _Kernel.way_back(self._group, depth, index, images)
        return tuple(images)


def _products(outers: Iterator[Permutation], inners: list[Permutation]) -> Iterator[Permutation]:
    return (compose(outer, inner) for outer in outers for inner in inners)


def orbits(generators: Sequence[SignedPermutation], size: int) -> list[list[int]]:
    """The orbits on the lines, which are counted from 0 here and have no signs."""
    unseen, found = set(range(size)), []
    while unseen:
        orbit = [min(unseen)]
        unseen.remove(orbit[0])
        for line in orbit:
            images = {abs(generator[line]) - 1 for generator in generators} & unseen
            orbit += sorted(images)
            unseen -= images
        found.append(orbit)
    return found
