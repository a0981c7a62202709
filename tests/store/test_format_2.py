"""A file of format 2 stays readable. Never build fixtures/format2.lexdb again. It was made by:

lexdb build fixtures/format2.lex -o fixtures/format2.lexdb
"""

import pytest

import lexdb
from lexdb.store.schema import same_sql, statements
from tests.store.test_format_1 import ask
from tests.store.test_views import features_of


@pytest.fixture(scope="module")
def path(fixtures):
    return fixtures / "format2.lexdb"


@pytest.fixture(scope="module", params=[True, False], ids=["preloaded", "key by key"])
def lexicon(path, request):
    with lexdb.open(path, preload=request.param) as opened:
        yield opened


def test_the_schema_has_not_changed_without_a_new_format(path):
    theirs = dict(ask(path, "SELECT name, sql FROM sqlite_schema WHERE name NOT LIKE 'sqlite%'"))
    assert theirs.keys() == {statement.name for statement in statements(2)}
    assert [name for _, name, sql in statements(2) if not same_sql(sql, theirs[name])] == []


def test_it_passes_the_check(cli, path):
    assert cli("check", "-l", path).status == 0


def test_every_entry_is_what_the_files_own_views_say(lexicon, path):
    assert lexicon.info()["format"] == 2
    rows = [(e.id, e.type, e.concept, e.phon, e.lemma, e.template) for e in lexicon]
    assert rows == ask(path, "SELECT * FROM entries ORDER BY id")
    features = {row for entry in lexicon for row in features_of(entry)}
    assert features == set(ask(path, "SELECT * FROM features"))


def test_it_has_word_forms_and_glosses(lexicon, path):
    row = ("eieren", "ei", "NOUN", "Number=Plur", "egg")
    assert ask(path, "SELECT * FROM words WHERE phon = 'eieren'") == [row]
    assert lexdb.analyze(lexicon, "eieren") == [lexdb.WordForm(*row)]
    assert lexdb.inflect(lexicon, "ei", "Number=Plur") == [lexdb.WordForm(*row)]
    assert lexicon.find(phon="ei")[0].note == "irregular"


def test_it_generates_parses_and_realises(lexicon):
    for sentence in lexdb.generate(lexicon, 5, seed=1, max_words=7):
        assert sentence.lf in [each.lf for each in lexdb.parse(lexicon, sentence.text).readings]
        assert sentence.text in [each.text for each in lexdb.realize(lexicon, sentence.lf)]


def test_it_can_be_built_on(cli, path, tmp_path):
    lexdb.build([path], tmp_path / "again.lexdb")
    assert cli("diff", path, tmp_path / "again.lexdb").status == 0
