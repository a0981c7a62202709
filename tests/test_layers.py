"""A lexicon file as a source of a build."""

import logging

import pytest

import lexdb
from lexdb import bundled

GRAMMAR = """
about title "Base"
about credits "Words from Ann."
template noun
  is n[]
  let plural = lemma + "s"
  stage stem
rule singular: stem -> word
rule plural: stem -> word
  phon plural
cat: noun
box: noun
"""


@pytest.fixture
def build(tmp_path, monkeypatch):
    """Builds NAME.lexdb from earlier lexicons and the files that keywords give."""
    monkeypatch.chdir(tmp_path)

    def run(name, *bases, strict=False, **files):
        paths = [tmp_path / key.replace("_", ".") for key in files]
        for path, text in zip(paths, files.values(), strict=True):
            path.write_text(text)
        lexdb.build([*bases, *paths], f"{name}.lexdb", strict=strict)
        for path in paths:
            path.unlink()
        return f"{name}.lexdb"

    return run


def forms(path):
    with lexdb.open(path) as lexicon:
        return sorted(entry.phon for entry in lexicon)


def info(path):
    with lexdb.open(path) as lexicon:
        return lexicon.info()


def test_each_layer_changes_the_one_below_though_their_files_have_one_name(build):
    first = build("first", g_lex=GRAMMAR)
    second = build("second", first, g_lex="replace box: noun plural=boxen\nremove rule singular")
    third = build(
        "third", second, g_lex="replace box: noun plural=boxes\nreplace rule singular: stem -> word"
    )
    assert forms(second) == ["boxen", "cats"]
    assert forms(third) == ["box", "boxes", "cat", "cats"]


def test_the_result_keeps_sources_credits_and_bases(build, cli):
    base = build("base", g_lex=GRAMMAR)
    patch = 'about title "Mine"\nabout credits "Fixes by Bo."\nremove cat'
    mine = build("mine", base, a_lex=patch, w_csv="lemma,template\ndog,noun")
    found = info(mine)
    assert (found["title"], found["credits"]) == ("Mine", "Words from Ann.\nFixes by Bo.")
    assert found["built_on"] == f"base.lexdb (Base, checksum {info(base)['checksum']})"
    assert cli("export", "-l", mine, "--format", "source", "-o", "out").status == 0
    assert info(build("again", "out"))["checksum"] == found["checksum"]


def test_adding_a_lemma_that_exists_with_other_fields_warns_once(build, caplog):
    base = build("base", g_lex=GRAMMAR)
    rows = "lemma,template,plural\nbox,noun,boxes\ncat,noun,"
    with caplog.at_level(logging.WARNING):
        mine = build("mine", base, w_csv=rows)
    (message,) = caplog.messages
    assert "'box' exists as noun with other fields (plural) at base.lexdb/g.lex:12" in message
    assert forms(build("later", mine, strict=True)) == ["box", "boxes", "boxs", "cat", "cats"]
    with pytest.raises(lexdb.LexdbError, match="'box' exists"):
        build("strict", base, strict=True, w_csv=rows)


def test_a_lemma_of_a_template_that_the_base_removed_gets_a_warning(build):
    base = build("base", g_lex=GRAMMAR + "template verb\n  is s[]\ngo: verb\nremove template verb")
    with pytest.raises(lexdb.LexdbError, match="'run' gives no entry, as 'verb' was removed"):
        build("mine", base, strict=True, p_lex="run: verb")


def test_building_on_format_1_upgrades_it(build, cli, fixtures):
    old = fixtures / "format1.lexdb"
    new = build("new", old)
    assert (info(old)["format"], info(new)["format"]) == (1, 2)
    assert cli("diff", old, new).status == 0


def test_a_feature_grammar_can_be_built_on(build):
    base = build("base", g_fcfg="S -> N\nN -> 'owl'")
    assert forms(build("new", base)) == forms(base)


def test_a_base_is_not_overwritten(build):
    base = build("base", g_lex=GRAMMAR)
    with pytest.raises(lexdb.LexdbError, match="it is one of the sources"):
        build("base", base, p_lex="remove cat")


def test_a_file_that_is_no_lexicon_is_named(build, tmp_path):
    (tmp_path / "odd.lexdb").write_text("hello")
    with pytest.raises(lexdb.LexdbError, match=r"odd\.lexdb is not a lexicon"):
        build("new", "odd.lexdb")


def test_bases_with_different_versions_of_a_file_are_refused(build):
    one, two = build("one", g_lex=GRAMMAR), build("two", g_lex=GRAMMAR + "dog: noun")
    with pytest.raises(lexdb.LexdbError, match=r"keep different versions of 'g\.lex'"):
        build("both", one, two)


def test_a_folder_wins_over_a_bundled_language_other_than_dutch(build, tmp_path, monkeypatch):
    monkeypatch.setitem(bundled.SOURCES, "english", bundled.SOURCES["dutch"])
    (tmp_path / "english").mkdir()
    (tmp_path / "english" / "g.lex").write_text(GRAMMAR)
    assert len(forms(build("named", "english"))) == 4
    assert len(forms(build("included", p_lex='include "english"'))) == 4
