"""The atlas in the browser answers as `iwcat exists` does, and its page shows the answer."""

import json
import random
from pathlib import Path

import pytest
from playwright.sync_api import expect

import iwcat
from iwcat.atlas.answers import GRID_ORDER, answer
from iwcat.atlas.obstructions import obstruction
from iwcat.atlas.rules import WORDS
from iwcat.atlas.sentences import about_classical, about_integers
from iwcat.catalogue.lookup import Lookup
from iwcat.core.cases import LARGEST_ORDER, MIRRORS, Case, every_case
from iwcat.site.atlas import whole_atlas

WITNESSES = """async (atlas, which) => {
  const { matrix, steps } = await atlas.witness(which);
  return [steps.join("\\n"), matrix.flat().map((entry) => "-0+"[entry + 1]).join("")];
}"""


@pytest.fixture(scope="module")
def atlas(catalogue):
    return whole_atlas(catalogue)


def asked(page, question, cases):
    page.goto("manual/")
    script = f"""async (cases) => {{
      const atlas = await (await import("../assets/js/atlas.js")).openAtlas();
      const answers = [];
      for (const which of JSON.parse(cases)) answers.push(await ({question})(atlas, which));
      return JSON.stringify(answers);
    }}"""
    return json.loads(page.evaluate(script, json.dumps(cases)))


def assert_same_witnesses(page, cases, atlas):
    for case, (words, signs) in zip(cases, asked(page, WITNESSES, cases), strict=True):
        assert words == "\n".join(atlas.steps(case)), case
        assert signs == "".join("-0+"[entry + 1] for entry in atlas.matrix(case).ravel().tolist()), case


def test_the_status_and_its_sentence_are_pythons(page, atlas, catalogue):
    source, lookup = random.Random(1), Lookup(catalogue)
    large = [
        Case(source.randint(1, 1000), source.randint(1, 1100), source.randint(-1, 1)) for _ in range(5000)
    ]
    cases = every_case([*range(1, GRID_ORDER + 1), LARGEST_ORDER]) + large
    told = asked(page, "(atlas, which) => atlas.about(which)", cases)
    assert told == [about_classical(case, lookup, atlas)._asdict() for case in cases]
    assert {each["status"] for each in told} == {"exists", "none", "unknown"}


def test_a_complete_cell_decides_what_arithmetic_does_not(page, atlas, catalogue):
    case = Case(18, 16, 1)
    assert not obstruction(case)
    [told] = asked(page, "(atlas, which) => atlas.about(which)", [case])
    assert told["status"] == "none"
    assert answer(case, Lookup(catalogue), atlas)["reason"] in told["sentence"]


def test_the_sentence_on_integer_matrices_is_pythons(page):
    cells = [(order, weight) for order in range(1, 13) for weight in [*range(1, 60), 999, 1000]]
    told = asked(page, "(atlas, cell) => atlas.aboutIntegers(...cell)", cells)
    assert told == [about_integers(*cell)._asdict() for cell in cells]


def test_each_matrix_of_the_grids_and_its_derivation_are_pythons(page, atlas):
    cases = [case for case in every_case(range(1, GRID_ORDER + 1)) if case in atlas]
    assert_same_witnesses(page, cases, atlas)


def test_each_rule_and_seed_gives_pythons_matrix_past_the_grids(page, atlas):
    by_rule = {}
    for case in every_case(range(GRID_ORDER + 1, 200)):
        if case in atlas:
            by_rule.setdefault((atlas.recipe(case).rule, case.mirror), []).append(case)
    assert {rule for rule, _ in by_rule} == {"seed", *WORDS}
    source = random.Random(2)
    cases = [case for cases in by_rule.values() for case in source.sample(cases, min(len(cases), 6))]
    powers = [Case(126, 125, 1), Case(244, 243, -1), Case(344, 344), Case(364, 243), Case(1000, 1000)]
    assert_same_witnesses(page, [*cases, *atlas.seeds, *(case for case in powers if case in atlas)], atlas)


@pytest.mark.parametrize(("order", "weight", "kind"), [(23, 16, "symmetric"), (148, 148, "any")])
def test_the_page_gives_the_matrix_of_exists(page, order, weight, kind):
    expected = iwcat.exists(order, weight, kind)
    page.goto("atlas/")
    page.get_by_label("Order").fill(str(order))
    page.get_by_label("Weight", exact=True).fill(str(weight))
    page.get_by_label("Kind").select_option(kind)
    page.get_by_role("button", name="Look up").click()
    expect(page.locator("#answer")).to_contain_text("Yes.")
    expect(page.locator(".steps li")).to_have_text(expected["construction"].replace("`", "").splitlines())
    with page.expect_download() as download:
        page.get_by_role("button", name="Download as JSON").click()
    assert json.loads(Path(download.value.path()).read_text()) == expected["matrix"]


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("order=22&weight=21", "No. There is no W(22,21). At an order that is 2 modulo 4"),
        ("order=10&weight=17", "no room for 17 non-zero entries"),
        ("order=668&weight=668", "unknown to iwcat. Try iwcat construct 668 668."),
        ("order=22&weight=1,000&utm_source=mail", "no room for 1000 non-zero entries"),
        ("order=4&weight=4&symmetric=yes", "Not understood: “symmetric=yes”."),
        ("order=0&weight=1", "not understood"),
        ("order=1001&weight=1", "not understood"),
        ("order=4&weight=4&kind=constructor", "not understood"),
    ],
)
def test_the_page_says_why_it_has_no_matrix(page, query, words):
    page.goto(f"atlas/?{query}")
    expect(page.locator("#answer")).to_contain_text(words)
    expect(page.locator("#results figure")).to_have_count(0)


def test_a_tile_leads_to_its_answer_and_back(page):
    page.goto("atlas/")
    expect(page.locator(".atlas a")).to_have_count(len(MIRRORS) * GRID_ORDER * (GRID_ORDER + 1) // 2)
    page.get_by_title("anti-symmetric W(12,11): exists").click()
    expect(page.locator("#answer")).to_have_text("Yes. There is an anti-symmetric W(12,11).")
    expect(page.locator("#results .matrix td")).to_have_count(144)
    page.go_back()
    expect(page.locator("#answer")).to_be_empty()


def test_each_grid_has_its_weights_above_and_below(page):
    page.goto("atlas/")
    weights = ["k", *map(str, range(1, GRID_ORDER + 1))]
    for part in ("thead", "tfoot"):
        expect(page.locator(f".atlas {part} th")).to_have_text(weights * len(MIRRORS))


@pytest.mark.parametrize(
    ("response", "words"),
    [
        ({"body": bytes([0b10_10_10_10] * 4)}, "does not multiply out"),
        ({"body": b""}, "does not multiply out"),
        ({"status": 404}, "The server answered 404"),
    ],
)
def test_a_matrix_that_is_wrong_or_missing_is_never_shown(page, response, words):
    page.route("**/data/atlas/*.gz", lambda route: route.fulfill(**response))
    page.goto("atlas/?order=4&weight=4")
    expect(page.locator("#answer")).to_contain_text(words)
    expect(page.locator("#results figure")).to_have_count(0)


def test_a_matrix_that_comes_late_leaves_a_later_answer_alone(page):
    held = []
    page.goto("atlas/")
    page.route("**/data/atlas/*.gz", lambda route: held.append(route))
    with page.expect_request("**/data/atlas/*.gz"):
        page.get_by_title("anti-symmetric W(12,11): exists").click()
    page.get_by_title("W(3,2): none", exact=True).click()
    expect(page.locator("#answer")).to_contain_text("There is no W(3,2).")
    [late] = held
    late.continue_()
    # The same case, asked later, is built after the page's own.
    page.evaluate(
        """async () => (await (await import("../assets/js/atlas.js")).openAtlas()).witness([12, 11, -1])"""
    )
    expect(page.locator("#answer")).to_contain_text("There is no W(3,2).")
