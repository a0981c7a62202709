"""Forms that rules guess for a word list: the warning, and the sheet to correct them in."""

import csv

import pytest

import lexdb

GRAMMAR = r"""
template noun
  field sort
  let plural = plural_of(lemma)
  is n[sort: $sort]
  phon plural
spelling plural_of
  ".*o" -> "\0s" ? "\0es"
  ".*"  -> "\0s"
piano: noun
"""
WORDS = (
    "lemma,template,plural,sort,gloss\n"
    "hero,noun,,human,=brave\ncat,noun\nphoto,noun\ntomato,noun,tomatoes\nhero,noun,heros,food\n"
)


@pytest.fixture
def build(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "g.lex").write_text(GRAMMAR)
    (tmp_path / "w.csv").write_text(WORDS)
    return lambda *more, **options: lexdb.build(["g.lex", "w.csv", *more], "o.lexdb", **options)


def test_one_warning_names_the_guesses_of_the_word_lists(build, caplog):
    build()
    (message,) = caplog.messages
    assert message.startswith("w.csv:2:1")
    assert "hero (plural heros, or else heroes), photo (plural photos, or else photoes);" in message


def test_the_sheet_has_the_guesses_and_their_homonyms(build, tmp_path):
    with pytest.raises(lexdb.LexdbError, match="had to guess"):
        build(guesses="s.csv", strict=True)
    rows = csv.DictReader((tmp_path / "s.csv").read_text("utf-8-sig").splitlines())
    assert [(r["lemma"], r["plural"], r["# or else"], r["sort"], r["gloss"]) for r in rows] == [
        ("hero", "heros", "plural: heroes", "human", "'=brave"),
        ("photo", "photos", "plural: photoes", "", ""),
        ("hero", "heros", "", "food", ""),
    ]


def test_a_corrected_sheet_replaces_the_guesses(build, tmp_path, caplog):
    build(guesses="s.csv")
    sheet = tmp_path / "s.csv"
    sheet.write_bytes(sheet.read_bytes().replace(b'"heros"', b'"heroes"', 1))
    caplog.clear()
    build("s.csv")
    assert not caplog.messages
    with lexdb.open("o.lexdb") as lexicon:
        heroes = {(entry.phon, entry.gloss) for entry in lexicon.find(lemma="hero")}
    assert heroes == {("heroes", "=brave"), ("heros", None)}


@pytest.mark.parametrize(("name", "message"), [("w.csv", "won't overwrite"), ("s.xlsx", "CSV")])
def test_the_sheet_is_a_new_csv_file(build, name, message):
    with pytest.raises(lexdb.LexdbError, match=message):
        build(guesses=name)
