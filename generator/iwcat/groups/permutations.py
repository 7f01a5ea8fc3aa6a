"""Permutation groups on the points 0, 1, ..., with exact orders."""

from collections.abc import Iterable, Iterator, Sequence
from math import prod
from operator import itemgetter

from iwcat.core.moves import SignedPermutation

Permutation = tuple[int, ...]


def on_points(permutation: SignedPermutation, offset: int = 0) -> Permutation:
    """Line i becomes the point 2i-2, and its negative the point 2i-1."""
    points = (offset + 2 * abs(image) - 2 + (image < 0) for image in permutation)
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
    """A group after Schreier and Sims: the orbit of a point, and the chain of that point's stabilizer."""

    def __init__(self, degree: int, generators: Iterable[Permutation] = ()) -> None:
        self.identity = tuple(range(degree))
        self.generators: list[Permutation] = []
        self.base = 0
        self.way_back = {
            self.base: self.identity
        }  # for each point of the orbit, an element to the base point
        self.stabilizer: StabilizerChain | None = None
        for generator in generators:
            self.add(generator)

    def levels(self) -> Iterator["StabilizerChain"]:
        level = self
        while level.stabilizer:
            yield level
            level = level.stabilizer

    def order(self) -> int:
        return prod(len(level.way_back) for level in self.levels())

    def __contains__(self, element: Permutation) -> bool:
        for level in self.levels():
            if element[level.base] not in level.way_back:
                return False
            element = compose(level.way_back[element[level.base]], element)
        return element == self.identity

    def elements(self) -> Iterator[Permutation]:
        if not self.stabilizer:
            yield self.identity
            return
        for fixing in self.stabilizer.elements():
            yield from (compose(fixing, back) for back in self.way_back.values())

    def add(self, generator: Permutation) -> bool:
        """Returns whether the group grew."""
        if generator in self:
            return False
        if not self.stabilizer:
            self.base = next(point for point, image in enumerate(generator) if point != image)
            self.way_back, self.stabilizer = {self.base: self.identity}, StabilizerChain(len(generator))
        self.generators.append(generator)
        pending = [compose(back, generator) for back in self.way_back.values()]
        for element in pending:
            point = element.index(self.base)
            if point in self.way_back:
                self.stabilizer.add(compose(element, invert(self.way_back[point])))
            else:
                self.way_back[point] = element
                pending += [compose(element, each) for each in self.generators]
        return True


def irredundant(generators: Sequence[Permutation], degree: int) -> tuple[list[int], int]:
    """The positions of generators that give the whole group with none to spare, and the group's order."""
    chain = StabilizerChain(degree)
    kept = [index for index in reversed(range(len(generators))) if chain.add(generators[index])]
    for index in kept[:-1]:
        others = [other for other in kept if other != index]
        if generators[index] in StabilizerChain(degree, (generators[other] for other in others)):
            kept = others
    return kept, chain.order()
