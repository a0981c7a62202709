"""The explorer in a real Chromium, as someone at the keyboard uses it."""

import re

import pytest

expect = pytest.importorskip("playwright.sync_api").expect

SENTENCE = "die Nederlander ontdekt diepe betekenissen"


@pytest.fixture
def page(explore, paper):
    return explore(paper)


def go(page, key):
    with page.expect_navigation():
        page.keyboard.press(key)


def test_finds_an_entry_by_keyboard_alone(page):
    page.goto("/")
    page.keyboard.type("/bet")
    expect(page.get_by_role("option")).to_have_text(["betekenis", "betekenissen"])
    page.keyboard.press("ArrowUp")
    go(page, "Enter")
    expect(page.locator("#count")).to_have_text("1 entry")
    page.keyboard.press("j")
    go(page, "Enter")
    expect(page.locator("h1")).to_have_text("betekenissen")


def test_shared_values_light_together_and_graphs_fold(page, paper):
    page.goto(f"/entry/{paper.find(phon='ontdekt')[0].id}")
    shared = page.locator(".avm-shared", has_text="or([2,3])").last
    tag = shared.get_attribute("data-tag")
    shared.locator(".avm-tag").hover()
    lit = page.locator(".avm-tag.lit")
    expect(lit).to_have_text([tag, tag])
    page.keyboard.press("f")
    expect(shared).to_be_hidden()
    page.keyboard.press("u")
    lit = page.locator(f".avm-tag[data-tag={tag}]")
    lit.first.press("Enter")
    expect(lit.last).to_be_focused()


def test_a_notebooks_matrix_lights_without_script(page, paper):
    page.goto("about:blank")
    page.set_content(paper.find(phon="ontdekt")[0]._repr_html_())
    tags = page.locator(".avm-tag[data-tag=A]")
    expect(tags.last).to_have_css("background-color", "rgba(0, 0, 0, 0)")
    tags.first.hover()
    expect(tags.last).not_to_have_css("background-color", "rgba(0, 0, 0, 0)")


def test_steps_through_the_agenda_at_an_address_that_can_be_shared(page):
    page.goto("/generate?concepts=betekenis&seed=1")
    found = page.locator(".derivation g:not(.later) .word")
    expect(found).to_have_count(5)
    page.get_by_role("button", name="From the start").click()
    expect(found).to_have_text([re.compile("betekenis")])
    for _ in range(2):
        page.keyboard.press("ArrowRight")
    page.reload()
    expect(page.locator(".agenda [aria-current] a")).to_have_text("3")
    expect(found).to_have_count(2)


def test_parses_and_paraphrases(page):
    page.goto("/")
    go(page, "4")
    page.get_by_label("Sentence", exact=True).fill(SENTENCE)
    go(page, "Enter")
    expect(page.locator(".form")).to_contain_text("ontdekken(e1)")
    expect(page.locator(".formulas li").first).to_contain_text("exists")
    go(page, "p")
    expect(page.locator("[data-row]")).to_have_text([SENTENCE])


def test_walks_the_hierarchy_to_a_paradigm(page):
    page.goto("/templates")
    page.locator(".tree ul").get_by_role("link", name="adjective").click()
    expect(page.locator("dl")).to_contain_text("specifier")
    page.get_by_role("link", name="diep", exact=True).click()
    expect(page.locator(".paradigm .word")).to_have_text(["diepe"])


def test_markup_in_a_lexicon_is_only_shown(explore, untrusted):
    page = explore(untrusted)
    for address in ("/search", "/entry/0", "/generate", "/templates?name=exclamation", "/"):
        page.goto(address)
        expect(page.locator("img, main script")).to_have_count(0)
    page.keyboard.type("/<")
    expect(page.get_by_role("option")).to_have_text(["<script>alert(5)</script>"])
