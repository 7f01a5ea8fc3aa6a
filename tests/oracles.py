"""Brute force and small tools for the tests. Nothing here uses iwcat."""

import csv
import json
import subprocess
import sys
from functools import cache
from itertools import permutations, product
from math import isqrt
from pathlib import Path

import numpy as np

ROOT = Path(__file__).parents[1]
CATALOGUE = ROOT / "catalogue"
REFERENCE = ROOT / "tests" / "reference"
IWCAT = [sys.executable, "-m", "iwcat"]


def reference_rows(name):
    with open(REFERENCE / name, newline="") as file:
        return list(csv.DictReader(file))


def run_iwcat(*arguments, **options):
    return subprocess.run([*IWCAT, *map(str, arguments)], capture_output=True, text=True, **options)


def read_notable(catalogue):
    return [json.loads(path.read_bytes()) for path in sorted(catalogue.glob("notable/*.json"))]


def files_in(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def frozen(matrix):
    return tuple(map(tuple, matrix))


def transpose(matrix):
    return tuple(zip(*matrix, strict=True))


def scaled(matrix, factor):
    return tuple(tuple(factor * entry for entry in row) for row in matrix)


def sign(number):
    return 1 if number > 0 else -1


def moved(matrix, move):
    source = transpose(matrix) if move.get("transpose") else matrix
    assert sorted(map(abs, move["rows"])) == list(range(1, len(source) + 1))
    assert sorted(map(abs, move["columns"])) == list(range(1, len(source[0]) + 1))
    return tuple(
        tuple(sign(i) * sign(j) * source[abs(i) - 1][abs(j) - 1] for j in move["columns"])
        for i in move["rows"]
    )


def alike(permutation):
    return {"rows": permutation, "columns": permutation}


@cache
def signed_permutations(size):
    return [
        tuple(s * i for s, i in zip(signs, order, strict=True))
        for order in permutations(range(1, size + 1))
        for signs in product((1, -1), repeat=size)
    ]


def random_signed_permutation(size, rng):
    return [rng.choice((1, -1)) * i for i in rng.sample(range(1, size + 1), size)]


def scrambled(matrix, rng):
    sides = {"rows": len(matrix), "columns": len(matrix[0])}
    return moved(matrix, {side: random_signed_permutation(size, rng) for side, size in sides.items()})


def block_sum(*blocks):
    width, rows, left = sum(len(block[0]) for block in blocks), [], 0
    for block in blocks:
        rows += [(0,) * left + tuple(row) + (0,) * (width - left - len(row)) for row in block]
        left += len(block[0])
    return tuple(rows)


def all_matrices(height, width, weight, entries=None):
    values = {s * entry for entry in entries or range(isqrt(weight) + 1) for s in (1, -1)}
    rows = [row for row in product(values, repeat=width) if sum(x * x for x in row) == weight]
    orthogonal = {a: {b for b in rows if not sum(x * y for x, y in zip(a, b, strict=True))} for a in rows}
    matrices = [()]
    for _ in range(height):
        matrices = [(*m, row) for m in matrices for row in set(rows).intersection(*map(orthogonal.get, m))]
    return set(matrices)


def orbit(matrix, moves):
    members, seen = [frozen(matrix)], {frozen(matrix)}
    for member in members:
        fresh = {moved(member, move) for move in moves} - seen
        members += fresh
        seen |= fresh
    return seen


def orbits(matrices, moves):
    remaining, found = set(matrices), []
    while remaining:
        found.append(orbit(next(iter(remaining)), moves))
        remaining -= found[-1]
    return sorted(found, key=min)


def generating_permutations(size):
    lines = list(range(1, size + 1))
    return [[-1, *lines[1:]], [*lines[1:], 1], [*lines[1::-1], *lines[2:]]]


def hadamard_moves(height, width):
    rows, columns = list(range(1, height + 1)), list(range(1, width + 1))
    return [{"rows": each, "columns": columns} for each in generating_permutations(height)] + [
        {"rows": rows, "columns": each} for each in generating_permutations(width)
    ]


def generated_order(moves):
    """The order of the group of these moves: the size of the orbit of a matrix that only ±1 fixes, and that
    one told apart by an extra row and column that stay in place."""
    size = len(moves[0]["rows"]) + 1 if moves else 1
    generic = [[i * size + j + 1 for j in range(size)] for i in range(size)]
    return len(
        orbit(generic, [{side: [*move[side], size] for side in ("rows", "columns")} for move in moves])
    )


def is_weighing(matrix, order, weight, kind="any"):
    """Whether it is a classical W(order, weight) of this kind."""
    entries = np.array(matrix, dtype=np.int64)
    mirror = {"any": None, "symmetric": entries, "antisymmetric": -entries}[kind]
    return (
        entries.shape == (order, order)
        and abs(entries).max() == 1
        and np.array_equal(entries @ entries.T, weight * np.eye(order, dtype=np.int64))
        and (mirror is None or np.array_equal(entries.T, mirror))
    )


def paley(prime):
    """The Hadamard matrix of order prime + 1, for a prime that is 3 modulo 4."""
    residues = {x * x % prime for x in range(prime)}
    core = [[-1] + [1 if (j - i) % prime in residues else -1 for j in range(prime)] for i in range(prime)]
    return frozen([[1] * (prime + 1), *core])


def sylvester(order):
    return frozen([[(-1) ** (i & j).bit_count() for j in range(order)] for i in range(order)])


def identity_matrix(order):
    return frozen([[int(i == j) for j in range(order)] for i in range(order)])


def first_and_halves(numbers):
    """Work that splits. It is here so that a fresh worker can import it."""
    start, end = numbers
    middle = (start + end + 1) // 2
    return [start, [part for part in ([start + 1, middle], [middle, end]) if part[0] < part[1]]]
