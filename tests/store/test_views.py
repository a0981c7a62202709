"""The SQL views, in Python's own sqlite3 with nothing loaded, and `lexdb sql`."""

import json
import sqlite3
from collections import defaultdict
from contextlib import closing

import pytest
from pyroaring import BitMap

from lexdb import LexdbError
from lexdb.graph import nodes_of
from lexdb.store.lexicon import Lexicon
from lexdb.store.ranges import ranges_of
from lexdb.store.retrieval import flatten
from lexdb.store.sql import query
from tests.store.samples import edit, write_words


def ask(lexicon, sql, *parameters):
    with closing(sqlite3.connect(lexicon.path)) as connection:
        return connection.execute(sql, parameters).fetchall()


def features_of(entry):
    return [
        (entry.id, path, member)
        for path, value in flatten(nodes_of(entry.graph))
        for member in (value if isinstance(value, frozenset) else [value])
    ]


def test_entries_lists_every_entry(jumble):
    rows = ask(jumble, "SELECT id, type, concept, phon, lemma, template FROM entries ORDER BY id")
    assert rows == [(e.id, e.type, e.concept, e.phon, e.lemma, e.template) for e in jumble]


def test_features_lists_every_atom_once(jumble):
    expected = sorted((row for entry in jumble for row in features_of(entry)), key=repr)
    assert sorted(ask(jumble, "SELECT id, path, value FROM features"), key=repr) == expected
    for entry in jumble.find()[::9]:
        rows = ask(jumble, "SELECT * FROM features WHERE id = ?", entry.id)
        assert sorted(rows, key=repr) == sorted(features_of(entry), key=repr)


def test_ranges_are_the_longest_possible(jumble):
    expected = defaultdict(BitMap)
    for entry in jumble:
        for _, path, value in features_of(entry):
            expected[path, value].add(entry.id)
        for kind in ("type", "concept", "phon"):
            expected[kind, getattr(entry, kind)].add(entry.id)
    found = defaultdict(list)
    for kind, value, start, extra in ask(jumble, "SELECT * FROM ranges ORDER BY start"):
        found[kind, value].append((start, extra))
    assert found == {key: list(ranges_of(ids)) for key, ids in expected.items()}


def test_constructions_count_the_entries_that_they_helped_to_make(paper):
    rows = {row[0]: row[1:] for row in ask(paper, "SELECT * FROM constructions")}
    assert list(rows) == paper.info()["construction_names"]
    assert rows["plural"] == ("rule", "betekenissen", 3)
    assert rows["transitive_verb"] == ("template", "Die Nederlander ontdekt dat boek", 2)


def steps(lexicon, sql):
    """How many instructions SQLite takes to answer."""
    taken = []
    with closing(sqlite3.connect(lexicon.path)) as connection:
        connection.set_progress_handler(lambda: taken.append(1), 1)
        connection.execute(sql).fetchall()
    return len(taken)


@pytest.mark.parametrize(
    ("view", "condition"),
    [
        ("entries", "id = 3"),
        ("features", "id = 3"),
        ("features", "path = 'absent'"),
        ("ranges", "kind = 'type'"),
        ("ranges", "kind = 'phon' AND value = 'absent'"),
    ],
)
def test_a_view_answers_from_indexes(jumble, view, condition):
    whole = f"SELECT * FROM {view}"
    assert steps(jumble, f"{whole} WHERE {condition}") < steps(jumble, whole) / 8


def test_distinct_does_not_make_sqlite_work_out_all_features(dutch):
    sql = "SELECT {} path, value FROM entries JOIN features USING (id) WHERE phon = 'eieren'"
    assert steps(dutch, sql.format("DISTINCT")) < 2 * steps(dutch, sql.format(""))


def test_the_schema_keeps_its_comments(words):
    for name, sql in ask(words, "SELECT name, sql FROM sqlite_schema WHERE type != 'index'"):
        assert "--" in sql or name == "sqlite_stat1"


def test_a_query_gives_columns_and_rows(words):
    columns, rows = query(words, "SELECT phon, graph(id) AS g FROM entries WHERE lemma = 'zien';")
    ((phon, graph),) = rows
    assert (columns, phon) == (["phon", "g"], "ziet")
    assert json.loads(graph)["arg"]["1"]["synsem"]["case"] == "nom"


def test_an_empty_answer_still_has_columns(words):
    columns, rows = query(words, "SELECT id FROM entries WHERE phon = 'x' -- none")
    assert (columns, list(rows)) == (["id"], [])


def test_the_graph_of_no_entry_is_null(words):
    assert list(query(words, "SELECT graph(99), graph('x'), graph(NULL)")[1]) == [(None,) * 3]


def test_json_and_descriptions_are_available(words):
    sql = "SELECT key FROM json_each(graph(0)) ORDER BY key"
    assert list(query(words, sql)[1]) == [("head",), ("synsem",)]
    assert next(query(words, "SELECT name FROM pragma_table_info('entries')")[1]) == ("id",)


@pytest.mark.parametrize(
    ("sql", "message"),
    [
        ("DELETE FROM records", "read-only"),
        ("CREATE TEMP TABLE t (x)", "read-only"),
        ("ATTACH 'other.db' AS other", "read-only"),
        ("VACUUM INTO 'other.db'", "read-only"),
        ("PRAGMA trusted_schema = ON", "read-only"),
        ("SELECT 1; SELECT 2", "one SQL statement"),
        ("SELECT nothing_here", "no such column"),
        ("SELECT ?", "in the query"),
        ("SELECT '\ud800'", "in the query"),
        (" -- ", "empty"),
    ],
)
def test_what_is_not_one_select_is_refused(words, tmp_path, monkeypatch, sql, message):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(LexdbError, match=message):
        list(query(words, sql)[1])
    assert not (tmp_path / "other.db").exists()


def test_the_views_of_the_file_are_not_trusted(words_path):
    edit(words_path, "DROP VIEW entries; CREATE VIEW entries AS SELECT 'forged' AS phon")
    with Lexicon(words_path) as lexicon:
        assert ("man",) in query(lexicon, "SELECT phon FROM entries")[1]
        with pytest.raises(LexdbError):
            query(lexicon, "SELECT phon FROM main.entries")


def test_a_query_never_answers_from_a_file_that_replaced_the_open_one(words):
    write_words(words.path, extra=["fiets"])
    with pytest.raises(LexdbError, match="rebuilt"):
        query(words, "SELECT 1")
