"""Searching, entries, lemmas and templates in Chromium."""

import json
import re

import pytest

import lexdb

expect = pytest.importorskip("playwright.sync_api").expect


@pytest.fixture
def page(explore, dutch):
    return explore(dutch)


@pytest.fixture(scope="module")
def imported(fixtures, tmp_path_factory):
    """A lexicon in which one line of another lexicon became three uses of a verb."""
    folder = tmp_path_factory.mktemp("imported")
    uses = [("vinden_1", "vind"), ("vinden_2", "vind"), ("vinden_2", "vin")]
    rows = [
        ["vinden", ["transitive_verb"], {"concept": [concept], "stem": [stem]}, "other/verbs.pl", 7]
        for concept, stem in uses
    ]
    (folder / "other.lemmas").write_text(
        "".join(json.dumps(row, separators=(",", ":")) + "\n" for row in rows)
    )
    lexdb.build([fixtures / "paper.lex", folder / "other.lemmas"], folder / "imported.lexdb")
    with lexdb.open(folder / "imported.lexdb") as lexicon:
        yield lexicon


def offers(page):
    return page.get_by_role("listbox").get_by_role("option")


def test_choosing_a_path_offers_its_values_and_sends_nothing(page):
    page.goto("/search")
    field = page.get_by_label("Features that it states", exact=True)
    field.fill("synsem.g")
    offers(page).get_by_text("synsem.gender=", exact=True).click()
    expect(offers(page)).to_have_text(["synsem.gender=de", "synsem.gender=het"])
    for key in ("ArrowUp", "Enter"):
        page.keyboard.press(key)
    expect(field).to_have_value("synsem.gender=het")
    assert page.url.endswith("/search")


def test_choosing_a_concept_does_not_generate(page):
    page.goto("/generate?seed=1")
    page.get_by_label("Concepts").fill("boe")
    offers(page).get_by_text("boek", exact=True).click()
    expect(page.get_by_label("Concepts")).to_have_value("boek")
    assert page.url.endswith("seed=1")


def test_paths_and_values_match_anywhere(page):
    page.goto("/search")
    for typed, offer in [
        ("", "synsem.cat="),
        ("gender", "head.synsem.gender="),
        ("het", "synsem.gender=het"),
        ("plur", "synsem.number=plur"),
    ]:
        page.locator("#strict").fill(typed)
        expect(offers(page).get_by_text(offer, exact=True)).to_be_visible()


def test_names_the_constraint_that_empties_a_result_and_the_path_that_would_not(page):
    page.goto("/search?type=n&strict=synsem.gender=het synsem.number=plur")
    obstacle = page.locator(".obstacle").first
    expect(obstacle).to_contain_text("synsem.gender=het empties the result")
    obstacle.get_by_role("link", name="head.synsem.gender=het").click()
    expect(page.locator("#strict")).to_have_value("head.synsem.gender=het synsem.number=plur")
    expect(page.locator("[data-results] tbody tr")).to_have_count(50)


@pytest.mark.parametrize(
    ("field", "typed", "meant"),
    [
        ("phon", "Ontdekt", "ontdekt"),
        ("phon", "ondekt", "ontdekt"),
        ("phon", "ideeen", "ideeën"),
        ("phon", "auto’s", "auto's"),
        ("lemma", "kinderen", "kind"),
        ("strict", "synsem.number=plural", "synsem.number=plur"),
        ("template", "transitve_verb", "transitive_verb"),
    ],
)
def test_marks_the_field_at_fault_and_offers_near_matches(page, field, typed, meant):
    page.goto(f"/search?{field}={typed}")
    expect(page.locator("[aria-invalid]")).to_have_id(field)
    expect(page.locator(".obstacle .chips a").first).to_have_text(re.compile(f"^{meant} [1-9]"))


def test_a_word_in_place_of_an_id_leads_to_the_word(page):
    page.goto("/entry/kaas")
    expect(page.get_by_role("alert")).to_contain_text("by its ID")
    expect(page.get_by_role("link", name="kaas", exact=True)).to_have_attribute(
        "href", "/search?phon=kaas"
    )


def test_an_imported_entry_shows_its_kept_line_and_its_own_paradigm(explore, imported):
    page = explore(imported)
    page.goto(f"/entry/{imported.find(phon='vindt', concept='vinden_2')[0].id}")
    made = page.locator(".origin li", has_text="Imported from line 7 of other/verbs.pl")
    expect(made.locator(".source")).to_contain_text('"concept":["vinden_2"]')
    expect(made.locator("a.place")).to_have_text(re.compile(r"other\.lemmas:[23]"))
    page.get_by_role("link", name="its paradigm").click()
    tabs = page.get_by_label("Its uses").get_by_role("link")
    expect(tabs).to_have_text(["vinden_1", "vinden_2 stem=vind", "vinden_2 stem=vin"])
    expect(tabs.nth(1)).to_have_attribute("aria-current", "page")


def test_a_lemma_under_a_rule_opens_a_paradigm_with_that_rule(page):
    page.goto("/lemma?name=opbellen&uses=impersonal_passive")
    expect(page.locator("#paradigm h2").first).to_have_text("As intransitive_verb")
    page.goto("/templates?name=passive")
    page.locator("#lemmas > a").first.click()
    expect(page.locator(".paradigm [aria-current]").first).to_contain_text("passive")


def test_a_separable_verb_has_its_particle_and_the_real_reason_first(page):
    page.goto("/lemma?name=opbellen")
    expect(page.locator(".inflection tr", has_text="opbelde").first).to_contain_text("belde … op")
    expect(page.locator(".paradigm")).to_contain_text("belt … op")
    expect(page.locator("summary", has_text="extraposed_preposition")).to_contain_text(
        "no argument is in prepositional"
    )


def test_a_template_has_all_its_lemmas_in_pages(page, dutch):
    lemmas = sorted({entry.lemma for entry in dutch if "role_noun" in entry.templates})
    page.goto("/templates?name=role_noun")
    expect(page.locator("#lemmas h2")).to_have_text(f"{len(lemmas)} lemmas")
    assert page.locator("#lemmas > a").all_inner_texts() == lemmas[:100]
    page.locator("#lemmas").get_by_role("link", name="Next").click()
    expect(page.locator("#lemmas > a")).to_have_text(lemmas[100:200])


def test_next_on_an_entry_is_the_next_result(page, dutch):
    first, second = (entry.id for entry in dutch.find(phon="belt")[:2])
    page.goto("/search?phon=belt")
    with page.expect_navigation():
        page.locator(f"[data-results] a[href*='/entry/{first}?']").click()
    with page.expect_navigation():
        page.keyboard.press("ArrowRight")
    expect(page.locator(".summary h2")).to_have_text(f"Entry {second}")
    assert second != first + 1


def test_a_matrix_is_explained_and_answers_the_keyboard(explore, dutch):
    page = explore(dutch, width=390)
    page.goto(address := f"/entry/{dutch.find(phon='leest', template='transitive_verb')[-1].id}")
    expect(page.locator(".avm-feature i").first).to_have_text(re.compile("subject|object"))
    expect(page.locator("dl.legend")).to_contain_text("One value that stands in several places")
    matrix = page.get_by_role("group", name="Graph")
    matrix.press("ArrowRight")
    page.wait_for_function("() => document.activeElement.scrollLeft > 0")
    assert page.url.endswith(address)
    tags = page.locator(".avm-tag[data-tag=A]")
    page.keyboard.press("u")
    tags.first.press("Space")
    expect(tags.nth(1)).to_be_focused()
