import random

import pytest

from iwcat.core import minimum
from iwcat.core.blocks import split
from iwcat.core.minimum import OutOfReach, move_to_minimum
from iwcat.core.moves import Move
from oracles import (
    alike,
    all_matrices,
    block_sum,
    hadamard_moves,
    moved,
    orbits,
    paley,
    random_signed_permutation,
    scaled,
    scrambled,
    signed_permutations,
    sylvester,
    transpose,
)


def least(matrix, together=False):
    return moved(matrix, move_to_minimum(matrix, together).as_json())


@pytest.mark.parametrize("order, weight", [(2, 25), (3, 9), (3, 25), (4, 2), (4, 3), (4, 4), (4, 6)])
def test_the_minimum_is_the_least_member(order, weight):
    rng = random.Random(1)
    for members in orbits(all_matrices(order, order, weight), hadamard_moves(order, order)):
        assert {least(matrix) for matrix in rng.sample(sorted(members), 8)} == {min(members)}


@pytest.mark.parametrize("order, weight", [(3, 9), (4, 1), (4, 2), (4, 5), (4, 9)])
def test_the_minimum_under_moves_alike(order, weight):
    matrices = sorted(m for m in all_matrices(order, order, weight) if transpose(m) in (m, scaled(m, -1)))
    for matrix in random.Random(2).sample(matrices, 20):
        assert least(matrix, True) == min(moved(matrix, alike(each)) for each in signed_permutations(order))


@pytest.mark.parametrize("matrix", [paley(19), paley(43), sylvester(32), block_sum(*[sylvester(4)] * 5)])
def test_large_regular_matrices_keep_their_minimum_when_scrambled(matrix):
    assert least(scrambled(matrix, random.Random(3))) == least(matrix) <= matrix


def test_entries_of_any_size_are_compared_exactly():
    a, b = 2**64 + 1, 2**64
    assert least(((b, a), (a, -b))) == ((-a, -b), (-b, a))


def test_the_budget_ends_a_search(monkeypatch):
    monkeypatch.setattr(minimum, "MOST_COMPARISONS", 100)
    with pytest.raises(OutOfReach):
        move_to_minimum(scrambled(paley(11), random.Random(4)))


def test_moves_compose_and_invert():
    rng = random.Random(5)
    matrix = tuple(tuple(rng.sample(range(1, 99), 4)) for _ in range(4))
    first, second = (Move(*(tuple(random_signed_permutation(4, rng)) for _ in "rc")) for _ in "12")
    assert first.inverse().apply(first.apply(matrix)) == matrix
    for move in first, first.after_transposing():
        assert move.then(second).apply(matrix) == moved(moved(matrix, move.as_json()), second.as_json())


def test_a_scrambled_sum_splits_into_its_summands():
    summands = [((5,),), ((3, 4), (4, -3)), ((3, 4), (4, -3))]
    blocks = split(scrambled(block_sum(*summands), random.Random(6)))
    assert sorted(least(block.matrix) for block in blocks) == sorted(map(least, summands))
