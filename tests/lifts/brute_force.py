"""Lifts by brute force, with no symmetry and no pruning. Nothing here uses iwcat."""

from collections import defaultdict
from itertools import product

import numpy as np

from oracles import frozen, is_weighing, moved


def circulant(first_row):
    return np.array([np.roll(first_row, shift) for shift in range(len(first_row))])


def block_rows(sums, block):
    """All rows of circulants that have these sums and whose own rows are orthogonal."""
    weight, options = sum(entry**2 for entry in sums), defaultdict(list)
    for row in product((-1, 0, 1), repeat=block):
        if sum(row) in sums and sum(map(abs, row)) <= weight:
            options[sum(row)].append((each := circulant(row), each @ each[0]))
    last = defaultdict(list)
    for each, correlations in options[sums[-1]]:
        last[tuple(correlations)].append(each)
    wanted = np.array([weight] + [0] * (block - 1))
    return [
        np.hstack([*(each for each, _ in start), end])
        for start in product(*(options[entry] for entry in sums[:-1]))
        for end in last[tuple(wanted - sum(correlations for _, correlations in start))]
    ]


def all_lifts(source, block):
    lists = [np.array(block_rows(row, block)).reshape(-1, block, len(source) * block) for row in source]

    def extended(placed, lists):
        if not lists:
            yield np.vstack(placed)
        for rows in lists[0] if lists else ():
            yield from extended([*placed, rows], [rest[~(rest @ rows[0]).any(axis=1)] for rest in lists[1:]])

    return extended([], lists)


def assert_lifts(lift, source, block):
    """That a class of `lift`'s answer is a lift of exactly this source, and that its moves do their work."""
    matrix, order = frozen(lift["matrix"]), len(source)
    assert is_weighing(matrix, order * block, sum(entry**2 for entry in source[0]))
    blocks = np.array(matrix).reshape(order, block, order, block).swapaxes(1, 2)
    assert np.array_equal(blocks, np.roll(blocks, (1, 1), axis=(2, 3)))
    assert frozen(blocks[:, :, 0].sum(axis=2).tolist()) == frozen(source)
    assert all(moved(matrix, move) == matrix for move in lift["automorphism_group"]["generators"])
    for kind in "symmetric", "antisymmetric":
        for subclass in lift[f"{kind}_subclasses"]:
            assert moved(matrix, subclass["witness"]) == frozen(subclass["representative"])
            assert is_weighing(subclass["representative"], len(matrix), sum(map(abs, matrix[0])), kind)
