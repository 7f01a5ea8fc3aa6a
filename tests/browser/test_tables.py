"""From a cell's pictures to the search, and the columns that a reader chooses."""

import csv
from collections import Counter
from pathlib import Path

import pytest
from playwright.sync_api import expect

import iwcat
from iwcat.catalogue.columns import COLUMNS
from iwcat.writing.tables import as_text


def downloaded(page):
    with page.expect_download() as download:
        page.get_by_role("button", name="Download this table").click()
    return list(csv.DictReader(Path(download.value.path()).read_text().splitlines()))


def test_the_bars_count_each_group_order(page, records):
    orders = Counter(
        int(each["automorphism_group"]["order"]) for each in records.values() if each["order"] == 8
    )
    page.goto("iw/8-24/")
    chart = page.locator(".charts section").first
    chart.locator("summary").click()
    expect(chart.locator(".bar")).to_have_text(
        [f"{order:,} {count:,} class{'es' * (count > 1)}" for order, count in sorted(orders.items())]
    )


@pytest.mark.parametrize("cell", ["8-24", "13-9", "16-16"])
def test_a_bar_leads_to_so_many_classes(page, cell):
    page.goto(f"iw/{cell}/")
    bars = page.locator(".charts section > .bar:last-of-type")
    for address, text in bars.evaluate_all("(all) => all.map((a) => [a.href, a.lastChild.textContent])"):
        page.goto(address)
        expect(page.locator("#answer")).to_contain_text(f"Exactly {text.removesuffix(', extremal')}.")


def test_the_extremal_ternary_codes_of_order_24_are_a_click_away(page):
    labels = [row["label"] for row in iwcat.table(label="24.24.1", prime=3, minimum_weight=9)]
    page.goto("iw/24-24/")
    page.get_by_role("link", name="2 classes, extremal").click()
    expect(page.locator(".classes tbody th")).to_have_text(labels)
    page.goto("search/?q=Which Hadamard matrices of order 24 span an extremal ternary code?")
    expect(page.locator("#answer")).to_contain_text("Exactly 2 classes.")
    page.get_by_role("link", name=labels[0]).first.click()
    expect(page.locator(".facts")).to_contain_text("[24,12,9] over F3 (extremal)")


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("W(13,9) rank 3 over F_3", "Exactly 1 class."),
        ("W(13,9) minimum weight 9 mod 3", "Exactly 1 class."),
        ("W(13,9) rank 3", "it needs a prime"),
        ("W(13,9) extremal ternary code", "Not understood: “extremal ternary code”"),
    ],
)
def test_the_box_knows_codes(page, text, answer):
    page.goto(f"search/?q={text}")
    expect(page.locator("#answer")).to_contain_text(answer)


def test_the_reader_chooses_columns_and_downloads_what_is_shown(page):
    page.goto("iw/7-25/")
    page.get_by_text("Columns", exact=True).click()
    page.get_by_role("checkbox", name="Smith form").check()
    page.get_by_role("checkbox", name="Cardinality").uncheck()
    page.get_by_role("button", name="Sort by Rank").click()
    page.reload()
    expect(page.locator(".classes thead")).to_contain_text("Smith form")
    expect(page.locator(".classes thead")).not_to_contain_text("Cardinality")
    rows = downloaded(page)
    expect(page.locator(".classes tbody th")).to_have_text([row["label"] for row in rows])
    assert "cardinality" not in rows[0]
    assert (rows[0]["smith_form"], rows[0]["primes"], rows[0]["rank"]) == ("5 5 5 5 5 5 5", "5", "0")


@pytest.mark.parametrize("prime", [2, 3, 5])
def test_every_column_downloads_as_the_command_gives_it(page, prime):
    page.goto(f"search/?order=8&weight=24&aut_order=32-&prime={prime}&columns={','.join(COLUMNS)}")
    expect(page.locator(".classes thead th")).to_have_count(len(COLUMNS))
    expected = iwcat.table(order=8, weight=24, aut_order="32-", prime=prime, columns=list(COLUMNS))
    assert downloaded(page) == [{name: as_text(value) for name, value in row.items()} for row in expected]
