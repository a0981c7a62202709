"""A file of format 1 stays readable. Never build fixtures/format1.lexdb again. It was made by:

lexdb build fixtures/format1.lex -o fixtures/format1.lexdb
"""

import sqlite3
from contextlib import closing

import pytest

import lexdb
from lexdb.store.lexicon import store_of
from lexdb.store.schema import same_sql, statements
from tests.store.test_views import features_of


@pytest.fixture(scope="module")
def path(fixtures):
    return fixtures / "format1.lexdb"


@pytest.fixture(scope="module", params=[True, False], ids=["preloaded", "key by key"])
def lexicon(path, request):
    with lexdb.open(path, preload=request.param) as opened:
        yield opened


def ask(path, sql):
    with closing(sqlite3.connect(f"{path.as_uri()}?immutable=1", uri=True)) as connection:
        return connection.execute(sql).fetchall()


def test_the_schema_has_not_changed_without_a_new_format(path):
    theirs = dict(ask(path, "SELECT name, sql FROM sqlite_schema WHERE name NOT LIKE 'sqlite%'"))
    assert theirs.keys() == {statement.name for statement in statements(1)}
    assert [name for _, name, sql in statements(1) if not same_sql(sql, theirs[name])] == []


def test_it_passes_the_check(cli, path):
    assert cli("check", "-l", path).status == 0


def test_it_says_what_it_holds(lexicon):
    info = lexicon.info()
    assert (info["format"], info["title"], info["entries"]) == (1, "Clusters", 59)
    assert len(info["construction_names"]) == info["constructions"] > 0


def test_every_entry_is_what_the_files_own_views_say(lexicon, path):
    rows = [(e.id, e.type, e.concept, e.phon, e.lemma, e.template) for e in lexicon]
    assert rows == ask(path, "SELECT * FROM entries ORDER BY id")
    features = {row for entry in lexicon for row in features_of(entry)}
    assert features == set(ask(path, "SELECT * FROM features"))
    for id, feature, value in features:
        assert id in lexicon.find(strict={feature: value}, phon=lexicon[id].phon).ids


def test_an_entry_has_its_graph_and_its_origin(lexicon):
    (entry,) = lexicon.find(phon="cafés")
    assert entry.graph == lexdb.loads(
        "[head: [concept: café, noun: café, phon: cafés], order: [head],"
        " slf: [body: [café~[X], number~[X,plur]], store: []],"
        " synsem: [cat: n, gender: de, index: X, number: plur, sort: or([human,text])]]"
    )
    assert (entry.templates, entry.rules) == (("noun",), ("plural",))
    assert entry.source[0] == "clusters.lex"


def test_it_generates_parses_and_realises(lexicon):
    for sentence in lexdb.generate(lexicon, 10, seed=1, max_words=7):
        assert sentence.lf in [each.lf for each in lexdb.parse(lexicon, sentence.text).readings]
        assert sentence.text in [each.text for each in lexdb.realize(lexicon, sentence.lf)]
    assert lexdb.parse(lexicon, "dat Anna lacht").readings[0].guessed == ("Anna",)
    (pair,) = lexdb.minimal_pairs(lexicon, 1, seed=1)
    assert lexdb.parse(lexicon, pair.good) and not lexdb.parse(lexicon, pair.bad)


def test_its_sources_still_compile_to_the_same_entries_and_declarations(cli, path, tmp_path):
    sources, again = tmp_path / "sources", tmp_path / "again.lexdb"
    assert cli("export", "-l", path, "--format", "source", "-o", sources).status == 0
    lexdb.build(sources, again)
    with lexdb.open(path) as old, lexdb.open(again) as new:
        assert {entry.graph for entry in old} == {entry.graph for entry in new}
        assert store_of(old).grammar == store_of(new).grammar
    assert cli("diff", path, again).status == 0
