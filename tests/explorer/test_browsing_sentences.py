"""The pages about sentences in Chromium, also on a phone."""

import re

import pytest

import lexdb

expect = pytest.importorskip("playwright.sync_api").expect

LONG = (
    "De oude man die gisteren in de tuin werkte heeft zijn kleine dochter een mooi boek over de"
    " geschiedenis gegeven."
)

#: What sticks out of the screen, outside a pane that scrolls, and each word that is broken.
MISFITS = r"""() => {
  const misfits = [], range = document.createRange();
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let node; (node = texts.nextNode()); ) {
    const parent = node.parentElement;
    if (parent.closest(".scroll, .source, .skip, textarea") || !parent.checkVisibility()) continue;
    for (const word of node.data.matchAll(/[\p{L}_]{2,30}/gu)) {
      range.setStart(node, word.index);
      range.setEnd(node, word.index + word[0].length);
      const boxes = [...range.getClientRects()];
      if (boxes.length > 1 || boxes.some((box) => box.right > innerWidth)) misfits.push(word[0]);
    }
  }
  return misfits;
}"""


@pytest.fixture
def page(explore, dutch):
    return explore(dutch)


def send(page, label, text):
    page.get_by_label(label, exact=True).fill(text)
    with page.expect_navigation():
        page.locator("main form button").first.click()


def test_a_near_spelling_replaces_only_that_word(page):
    page.goto("/parse?sentence=De vrouw ziet de vrou.")
    page.get_by_role("link", name="vrouw", exact=True).click()
    expect(page.locator("h1")).to_have_text("De vrouw ziet de vrouw.")


def test_a_long_tree_keeps_its_size_and_scrolls_or_fits(explore, dutch):
    page = explore(dutch, width=390)
    page.goto(f"/parse?sentence={LONG}")
    pane = page.get_by_role("group", name="Derivation")
    assert pane.locator(".word", has_text="dochter").bounding_box()["height"] > 15
    assert pane.evaluate("pane => pane.scrollWidth > 3 * pane.clientWidth")
    page.get_by_role("button", name="Fit to the page").first.click()
    assert pane.locator("svg").bounding_box()["width"] < 390


def test_readings_are_drawn_with_their_differences_marked(page):
    page.goto("/parse?sentence=Hij ziet de vrouw met de kijker.")
    expect(page.locator(".meaning text.marked")).to_have_text(["met"])
    second = page.locator(".readings tr").nth(1)
    assert {each.split()[0] for each in second.locator("ins, del").all_inner_texts()} == {
        "vrouw",
        "zien",
    }


def test_scopes_name_variables_as_the_reading_does_and_change_notation_in_place(page):
    page.goto("/parse?sentence=Elke man leest een boek.")
    literals = re.compile(r"(?:lezen|man|boek)\(\w+\)")
    named = set(literals.findall(page.locator(".form").inner_text()))
    assert set(literals.findall(page.locator(".formulas").inner_text())) == named != set()
    page.get_by_role("link", name="As TPTP").focus()
    place = page.evaluate("scrollY")
    page.keyboard.press("Enter")
    expect(page.get_by_role("link", name="As NLTK")).to_be_focused()
    expect(page.locator(".formulas")).to_contain_text("lezen(E1)")
    assert page.evaluate("scrollY") == place > 0


def test_paraphrases_a_long_sentence_and_an_incomplete_form(page):
    page.goto("/paraphrase")
    send(page, "Sentence or logical form", LONG)
    expect(page.locator("[data-row]").first).to_contain_text("dochter")
    send(page, "Sentence or logical form", "statement(e): lachen(e) agent(e,x) vrouw(x)")
    expect(page.locator("[data-row]").first).to_have_text("De vrouw lacht.")
    send(page, "Sentence or logical form", "statement(e): lachen(e) recipient(e,x) vrouw(x)")
    expect(page.get_by_role("alert")).to_contain_text("recipient")


def test_paraphrase_says_what_is_missing_and_points_at_an_error(page):
    page.goto("/paraphrase")
    send(page, "Sentence or logical form", "")
    expect(page.get_by_role("alert")).to_contain_text("Sentence or logical form: type a sentence")
    send(page, "Sentence or logical form", "statement(e): lachen(e)\n  agent(e x)")
    expect(page.get_by_role("alert")).to_contain_text("line 2, column 11")
    expect(page.locator("pre mark")).to_have_text("x")
    field = page.locator("textarea:focus")
    assert field.evaluate("field => field.value.slice(field.selectionStart)") == "x)"


def test_every_kind_that_generate_offers_works(page):
    page.goto("/generate?seed=1")
    kinds = page.locator("#force option").all_inner_texts()
    assert kinds == ["any", "statement", "question", "command"]
    for kind in kinds[1:]:
        assert page.request.get(f"/generate?seed=1&force={kind}").ok
    send(page, "Most words", "0")
    expect(page.get_by_role("alert")).to_contain_text("Most words must be")


@pytest.mark.parametrize(
    "address",
    [
        "/search?template=transitive_prepositional_verb",
        "/lemma?name=opbellen",
        "/templates?name=passive",
        "/generate?seed=3",
        f"/parse?sentence={LONG}",
        "/pairs?seed=1&n=2",
    ],
    ids=lambda address: address.partition("?")[0],
)
def test_on_a_phone_the_result_is_in_view_and_no_word_is_cut(explore, dutch, address):
    page = explore(dutch, width=390)
    page.goto(address)
    expect(
        page.locator("#result :is(h1, h2):visible")
        .filter(has_not_text=re.compile("^(Templates|Rules)$"))
        .first
    ).to_be_in_viewport()
    assert page.evaluate(MISFITS) == []


def test_on_a_phone_completions_fit(explore, dutch):
    page = explore(dutch, width=390)
    page.goto("/search")
    page.get_by_label("Made with").fill("preposition")
    expect(page.get_by_role("listbox").get_by_role("option")).to_have_count(10)
    assert page.evaluate(MISFITS) == []


def test_reads_a_text_that_is_too_long_for_an_address_and_downloads_it(page):
    page.goto("/text")
    send(
        page,
        "Text",
        "A. Visser lacht. De vrouw ziet\nde vrou." + "\n" + " " * 20_000 + "\nZij lacht.",
    )
    expect(page.locator("#result h2").first).to_have_text("2 of 3 sentences parsed")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download CoNLL-U").click()
    assert "# text = A. Visser lacht." in download.value.path().read_text()


def test_a_download_has_the_rows_of_its_preview(page, dutch):
    page.goto("/pairs?n=3&seed=4")
    good = [pair.good for pair in lexdb.minimal_pairs(dutch, 3, seed=4)]
    expect(page.locator("[data-row]")).to_have_text(good)
    with page.expect_download() as download:
        page.get_by_role("button", name="Download TSV").click()
    lines = download.value.path().read_text().splitlines()
    assert [line.split("\t")[0] for line in lines[1:]] == good


def test_says_why_a_construction_does_not_apply_to_a_chosen_stretch(page):
    page.goto("/parse?sentence=Zij ziet een rode huis.")
    expect(page.locator("mark", has_text="rode")).to_be_visible()
    for word in ("huis.", "een"):
        page.get_by_role("button", name=word, exact=True).click()
    expect(page.get_by_label("Words", exact=True)).to_have_value("een rode huis.")
    page.get_by_label("Construction").fill("adjective")
    page.get_by_role("button", name="Explain").click()
    expect(page.locator("#applicability")).to_contain_text("adjective doesn't apply")


def test_says_a_meaning_through_controls(page):
    page.goto("/say")
    page.get_by_label("Tense").select_option("past")
    page.get_by_role("group", name="agent").get_by_label("Noun or name").fill("Fenna de Wit")
    theme = page.get_by_role("group", name="theme")
    for label, typed in [("Noun or name", "appel"), ("Adjective", "groen"), ("How many", "25")]:
        theme.get_by_label(label).fill(typed)
    send(page, "Verb", "kopen")
    expect(page.locator("h1")).to_have_text("Fenna de Wit kocht 25 groene appels.")
    theme.get_by_label("Noun or name").fill("apel")
    send(page, "Verb", "kopen")
    expect(page.get_by_role("alert")).to_contain_text("What or whom (theme): no word has")
    expect(page.locator("[aria-invalid]")).to_have_id("theme")


def test_transforms_an_english_sentence_through_controls(explore, english):
    page = explore(english)
    page.goto("/transform?sentence=The woman reads the book.")
    expect(page.get_by_role("link", name="The book is read by the woman.")).to_be_visible()
    page.get_by_label("Number of book").select_option("plural")
    page.get_by_label("Tense").select_option("past")
    page.get_by_role("button", name="Transform").click()
    expect(page.locator("h1")).to_have_text("The woman read the books.")
    expect(page.locator(".meaning text.marked")).to_have_text(["tense: past", "number: plur"])


def test_entails_gives_its_reason(page):
    pytest.importorskip("z3")
    page.goto("/entails")
    page.get_by_label("Premises").fill("Een hond blaft. Elk dier slaapt.")
    send(page, "Hypothesis", "Een hond slaapt.")
    expect(page.locator("#verdict h1")).to_have_text("Entailment")
    expect(page.locator("#verdict li")).to_have_text(["hond is a kind of dier"])


def test_previews_and_downloads_an_item_set(explore, english):
    page = explore(english)
    page.goto("/items?design=attraction&n=1&seed=1")
    expect(page.locator("tbody mark")).to_have_count(8)
    previewed = page.locator("[data-row]").all_inner_texts()
    with page.expect_download() as download:
        page.get_by_role("button", name="Download for jsPsych").click()
    assert download.value.suggested_filename == "attraction.js"
    assert all(sentence in download.value.path().read_text() for sentence in previewed)
