"""The formula and the count, against brute force, each other and known totals."""

import json
from fractions import Fraction
from itertools import product
from math import isqrt

import pytest

from iwcat.catalogue.store import read_records, read_summary
from iwcat.errors import BadInput
from iwcat.runner.mapper import in_process
from iwcat.verify import independent_total, planned_checks
from iwcat.verify.proofs import completions, formula
from iwcat.verify.proofs.classes import monomials
from iwcat.verify.proofs.completions import count_frames
from iwcat.verify.proofs.formula import frames_by_formula, has_formula, self_dual_codes
from iwcat.verify.proofs.totals import obstruction
from oracles import CATALOGUE
from verify.brute import count_matrices

KNOWN_TOTALS = [
    (1, 25, None, 2),
    (2, 25, None, 24),
    (3, 25, None, 336),
    (4, 25, None, 37248),
    (5, 25, None, 3598080),
    (6, 25, None, 2948520960),
    (7, 25, None, 1915159357440),
    (8, 25, None, 10433024496599040),
    (3, 5, None, 0),
    (6, 3, None, 0),
    (5, 16, None, 349440),
    (6, 20, None, 2170920960),
    (7, 16, None, 1426457733120),
    (7, 49, None, 34887579310080),
    (8, 8, None, 76796168601600),
    (8, 9, None, 30479401451520),
    (6, 20, 2, 8847360),
    (8, 4, 1, 330920755200),
    (12, 6, 1, 400979888793295257600000),
    (12, 12, 1, 20251509535014912000),
    (13, 9, 1, 388986134786278026117120000),
    (14, 8, 1, 3954092335853460799377899520000),
    (15, 9, 1, 12446031987935435839917942374400000),
    (16, 6, 1, 724881588478772182665029222400000000),
    (16, 16, 1, 88526812916367202104587059200000),
    (8, 24, None, 172023417667584000),
    (9, 25, None, 38126702958678835200),
]


def up_to(weight, bound=None):
    return tuple(range((bound or isqrt(weight)) + 1))


@pytest.mark.parametrize(("order", "weight", "bound", "total"), KNOWN_TOTALS)
def test_known_totals(order, weight, bound, total):
    assert independent_total(order, weight, up_to(weight, bound)) == total


def test_the_mass_of_hadamard_matrices_of_order_16():
    assert Fraction(independent_total(16, 16, (1,)), monomials(16) ** 2) == Fraction(27, 573440)


@pytest.mark.parametrize("most_rows", [0, 10, completions.MOST_ROWS])
@pytest.mark.parametrize("entries", [(0, 1, 2, 3, 4), (0, 1), (1,), (1, 2), (0, 1, 3), (0, 2, 3), (0,), ()])
def test_against_brute_force_wherever_the_direct_count_begins(monkeypatch, entries, most_rows):
    monkeypatch.setattr(completions, "MOST_ROWS", most_rows)
    for order, weights in [(1, 17), (2, 26), (3, 19), (4, 19), (5, 5)]:
        for weight in range(1, weights):
            assert independent_total(order, weight, entries) == count_matrices(order, weight, entries)


@pytest.mark.parametrize("steps", [0, 3, 50, 10**6])
def test_a_direct_count_that_is_given_up_changes_nothing(monkeypatch, steps):
    monkeypatch.setattr(completions, "MOST_STEPS", steps)
    assert independent_total(8, 8, (0, 1, 2)) == 76796168601600
    assert independent_total(12, 6, (0, 1)) == 400979888793295257600000
    assert independent_total(12, 12, (1,)) == 20251509535014912000


@pytest.mark.parametrize("most_rows", [40, completions.MOST_ROWS])
@pytest.mark.parametrize(
    ("order", "weight"),
    [
        (8, 8),
        (12, 12),
        (16, 16),
        (20, 20),
        (13, 9),
        (14, 9),
        (16, 11),
        (16, 12),
        (16, 13),
        (18, 16),
        (20, 19),
    ],
)
def test_the_tallies_of_dense_cells_lose_no_matrix(monkeypatch, order, weight, most_rows):
    """These totals were published before the count knew of tallies."""
    monkeypatch.setattr(completions, "MOST_ROWS", most_rows)
    records = read_records(CATALOGUE / f"{order}-{weight}")
    total = sum(int(record["cardinality"]) for record in records if record["max_entry"] == 1)
    assert independent_total(order, weight, (0, 1)) == total > 0


@pytest.mark.parametrize(
    ("most_rows", "steps"), [(0, 0), (40, 3), (completions.MOST_ROWS, completions.MOST_STEPS)]
)
def test_the_count_by_overlaps_meets_the_plain_one(monkeypatch, most_rows, steps):
    cells = [(n, k) for n in range(2, 14) for k in range(2, n + 1)] + [(14, 9), (14, 10)]
    monkeypatch.setattr(completions, "goes_by_overlaps", lambda *_: False)
    plain = [count_frames(n, k, (0, 1), in_process) for n, k in cells]
    monkeypatch.setattr(completions, "goes_by_overlaps", lambda *_: True)
    monkeypatch.setattr(completions, "MOST_ROWS", most_rows)
    monkeypatch.setattr(completions, "MOST_STEPS", steps)
    assert [count_frames(n, k, (0, 1), in_process) for n, k in cells] == plain
    assert sum(map(bool, plain)) > 30


@pytest.mark.parametrize("weight", [7, 8, 9, 10])
def test_the_count_by_overlaps_meets_totals_that_were_published_before_it(weight):
    assert completions.goes_by_overlaps(16, weight, (0, -1, 1))
    assert independent_total(16, weight, (0, 1)) == int(read_summary(CATALOGUE / f"16-{weight}")["total"])


@pytest.mark.parametrize("order", range(1, 9))
def test_the_count_meets_the_formula(order):
    for weight in range(1, 50 if order < 8 else 22):
        if has_formula(order, weight):
            assert count_frames(order, weight, up_to(weight), in_process) == frames_by_formula(order, weight)


@pytest.mark.parametrize(
    ("order", "weights"),
    [(9, (1, 3, 4, 9, 25)), (10, (1, 2, 3, 4, 5, 6, 7, 9, 10, 12, 13)), (11, (1, 4, 5, 9))],
)
def test_the_count_meets_the_formula_where_e8_enters(order, weights):
    for weight in weights:
        assert count_frames(order, weight, up_to(weight), in_process) == frames_by_formula(order, weight)


def test_where_every_lattice_is_the_standard_one_each_code_holds_its_rows():
    """This tries the sum over the vectors at weights with several primes."""
    for order, weight in product(
        range(4, 9), (5, 15, 45, 49, 65, 75, 225, 325, 441, 18, 30, 36, 50, 60, 100, 180)
    ):
        if (codes := self_dual_codes(order, weight)) and (order < 8 or weight % 2):
            assert formula._codes_with_a_row(order, weight) == 2 * order * codes


def test_the_formula_past_the_reach_of_a_quick_count():
    assert independent_total(10, 25, up_to(25)) == 881913086015684876697600


def test_the_count_finds_nothing_where_arithmetic_allows_nothing():
    cells = [(n, k, e) for n in range(1, 8) for k in range(1, 25) for e in (1, 2, 4) if obstruction(n, k, e)]
    assert len({obstruction(*cell) for cell in cells}) == 3
    assert not any(count_frames(n, k, up_to(k, e), in_process) for n, k, e in cells)


def test_direct_sums_of_many_blocks():
    assert independent_total(24, 1, (0, 1)) == monomials(24)
    # W(2,2) is the only primitive class of weight 2, and has 8 automorphisms.
    assert independent_total(20, 2, (0, 1)) * 8**10 * 3628800 == monomials(20) ** 2


def test_weights_past_16_bits():
    assert independent_total(2, 2 * 5**8, up_to(2 * 5**8)) == 8 * 9  # twice the points on the circle


@pytest.mark.parametrize(
    ("order", "weight"), [(3, 101**2), (4, 2 * 3 * 5 * 7), (4, 1009), (5, 15**2), (6, 116)]
)
def test_the_count_meets_the_formula_at_large_entries(order, weight):
    assert count_frames(order, weight, up_to(weight), in_process) == frames_by_formula(order, weight)


def test_a_count_that_could_overflow_is_refused():
    with pytest.raises(BadInput, match="too large"):
        independent_total(64, 64, (1,))


def test_units_can_be_checkpointed(monkeypatch):
    monkeypatch.setattr(completions, "PARTIALS_PER_UNIT", 3)

    def through_json(work, units, title, count):
        units = list(units)
        assert len(set(map(repr, units))) == count
        return (json.loads(json.dumps(work(unit))) for unit in units)

    assert independent_total(8, 8, (0, 1, 2), through_json) == 76796168601600
    assert independent_total(14, 8, (0, 1), through_json) == 3954092335853460799377899520000


@pytest.mark.parametrize(
    ("cell", "source"),
    [
        ((7, 25, None), "total-by-formula"),
        ((7, 25, 4), "total-by-count"),
        ((8, 20, None), "total-by-formula"),
        ((8, 24, None), "total-by-count"),
        ((4, 27, None), "total-by-count"),
        ((9, 25, None), "total-by-formula"),
        ((12, 9, None), "total-by-count"),
        ((3, 5, None), "total-by-arithmetic"),
        ((6, 3, None), "total-by-arithmetic"),
        ((4, 9, 1), "total-by-arithmetic"),
    ],
)
def test_the_planned_checks_name_the_source_of_the_total(cell, source):
    assert planned_checks(*cell)[-1]["name"] == source
