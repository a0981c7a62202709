"""Lexicons from entries that come with their graphs."""

import json
import random
from collections import Counter

import pytest

import lexdb
from lexdb import Graph, LexdbError
from lexdb.store import fillings, shaping, staging
from lexdb.store.sql import query
from tests.graph import textbook
from tests.store.test_views import ask, features_of

OWL = {"phon": "owls", "lemma": "owl", "concept": "owl", "type": "n", "gloss": "uil"}


def contents(entries):
    return Counter(
        (e.phon, e.lemma, e.concept, e.type, e.template, e.gloss, e.note, e.graph) for e in entries
    )


@pytest.fixture
def written(tmp_path):
    def written(entries):
        lexdb.write(entries, tmp_path / "own.lexdb")
        assert lexdb.check(tmp_path / "own.lexdb") == []
        return lexdb.open(tmp_path / "own.lexdb")

    return written


@pytest.fixture(scope="module")
def owl_path(tmp_path_factory):
    path = tmp_path_factory.mktemp("own") / "owl.lexdb"
    lexdb.write([{**OWL, "graph": {"agr": {"num": "pl"}}}, {"graph": {"agr": {"num": "sg"}}}], path)
    return path


def test_any_graphs_come_back_equal_and_are_found_by_unification(written):
    rng = random.Random(2)
    texts = (
        textbook.write(textbook.random_graph(rng, textbook.EVERYTHING, depth=2)) for _ in range(300)
    )
    graphs = [lexdb.loads(f"[value: {text}]") for text in texts]
    lexicon = written({"graph": rng.choice([graph, graph.to_dict()])} for graph in graphs)
    found = [entry.graph for entry in lexicon]
    assert Counter(found) == Counter(graphs)
    for wanted in graphs[:25]:
        expected = [n for n, graph in enumerate(found) if lexdb.unify(graph, wanted)]
        assert list(lexicon.unifying(wanted).ids) == expected
    rows = {row for entry in lexicon for row in features_of(entry)}
    assert set(ask(lexicon, "SELECT * FROM features")) == rows


def test_only_what_varies_becomes_a_slot(written):
    lexicon = written(
        {"phon": f"w{n}", "graph": {"orth": f"w{n}", "cat": "n", "agr": {"num": n % 2}}}
        for n in range(50)
    )
    assert ask(lexicon, "SELECT width FROM shapes") == [(3,)]
    assert ask(lexicon, "SELECT count(*) FROM fillings") == [(2,)]
    assert [entry.phon for entry in lexicon.unifying({"orth": "w7", "agr": {"num": 1}})] == ["w7"]


def test_nothing_is_added_and_nothing_is_merged(written):
    lexicon = written(
        [{"graph": {"a": 1}}] * 2 + [{"graph": {"a": 1}, "lemma": "x"}, {"graph": {}}]
    )
    assert sorted((e.lemma, e.phon, str(e.graph.to_dict())) for e in lexicon) == [
        *[("", "", "{'a': 1}")] * 2,
        ("", "", "{}"),
        ("x", "", "{'a': 1}"),
    ]


def test_no_entries_make_an_empty_lexicon(written):
    assert len(written([]).unifying({"a": 1})) == 0


def test_values_and_fillings_that_wait_on_disk_come_back(written, monkeypatch):
    monkeypatch.setattr(fillings, "_HELD_VALUES", 5)
    monkeypatch.setattr(fillings, "_HELD_FILLINGS", 7)
    monkeypatch.setattr(staging, "_BUFFERED_WORDS", 3)
    monkeypatch.setattr(shaping, "_BATCH", 11)
    given = [{"n": n % 30, "text": str(n % 30), "or": {n % 15, "x"}} for n in range(100)]
    lexicon = written({"graph": graph} for graph in given)
    assert Counter(entry.graph for entry in lexicon) == Counter(map(Graph.from_dict, given))
    assert len(lexicon.find(strict={"n": 29, "or": 14})) == 3


def test_an_export_builds_back_to_equal_entries(cli, compile_fixture, tmp_path):
    source, lines, again = compile_fixture("format2"), tmp_path / "e.jsonl", tmp_path / "e.lexdb"
    assert cli("export", "-l", source, "--format", "jsonl", "-o", lines).status == 0
    assert cli("build", lines, "-o", again).status == 0
    assert lexdb.check(again) == []
    with lexdb.open(source) as old, lexdb.open(again) as new:
        assert contents(new) == contents(old)
        wanted = {"synsem": {"cat": "np", "number": "plur"}}
        assert contents(new.taking(wanted)) == contents(old.taking(wanted))


def test_own_entries_can_be_built_on(owl_path, tmp_path):
    (tmp_path / "more.jsonl").write_text('\r\n{"phon": "één", "graph": {"n": 1}}\r\n', "utf-16")
    lexdb.build([owl_path, tmp_path / "more.jsonl"], tmp_path / "both.lexdb")
    with lexdb.open(tmp_path / "both.lexdb") as lexicon:
        assert sorted(entry.phon for entry in lexicon) == ["", "owls", "één"]
        assert lexicon.find(phon="één")[0].source == ("more.jsonl", 2)
        assert list(query(lexicon, "SELECT * FROM words ORDER BY phon")[1]) == [
            ("owls", "owl", "X", "_", "uil"),
            ("één", "één", "X", "_", None),
        ]
    with pytest.raises(LexdbError, match="can't be built together with dutch"):
        lexdb.build(["dutch", owl_path], tmp_path / "both.lexdb")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ('{"graph": {"a": 1}', "e.jsonl:2:19: Expecting"),
        ("[1]", "e.jsonl:2: an entry is an object"),
        ('{"phon": "x"}', "e.jsonl:2: the entry has no 'graph'"),
        ('{"graph": "x"}', "e.jsonl:2: at graph: expected an object"),
        ('{"graph": {"$or": [1, 2]}}', "e.jsonl:2: the graph of an entry has features"),
        ('{"graph": {"a": {"b": {"$or": 1}}}}', "e.jsonl:2: at graph.a.b: a choice"),
        ('{"graph": {"a": 1, "a": 2}}', "e.jsonl:2: the key 'a' is given twice"),
        ('{"graph": {}, "phon": 3}', "e.jsonl:2: at phon: expected text"),
        ('{"graph": {}, "lemm": "x"}', "did you mean 'lemma'"),
        pytest.param("[" * 100_000, "e.jsonl:2: this is nested too deeply", id="deep"),
    ],
)
def test_a_bad_record_is_reported_by_line_and_path(cli, owl_path, tmp_path, line, message):
    (tmp_path / "e.jsonl").write_text(json.dumps({"graph": {"a": 1}}) + f"\n{line}\n")
    before = owl_path.read_bytes()
    outcome = cli("build", tmp_path / "e.jsonl", "-o", owl_path)
    assert outcome.status == 2 and message in outcome.err
    assert owl_path.read_bytes() == before


def test_a_programs_bad_entry_is_reported_by_number(tmp_path):
    with pytest.raises(LexdbError, match=r"entry 2: at graph\.a: .* not bytes"):
        lexdb.write([{"graph": {}}, {"graph": {"a": b"x"}}], tmp_path / "own.lexdb")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    "arguments",
    [
        ["generate"],
        ["parse", "owls"],
        ["parse"],
        ["realize", "phrase(x): owl(x)"],
        ["pairs"],
        ["paradigm", "owl"],
        ["export", "--format", "source", "-o", "unused"],
    ],
    ids=" ".join,
)
def test_a_command_that_needs_a_grammar_says_so(cli, owl_path, arguments):
    outcome = cli(*arguments, "-l", owl_path, input="owls\n")
    assert outcome.status == 2 and "no grammar" in outcome.err


def test_the_explorer_shows_own_entries(owl_path):
    pytest.importorskip("flask")
    from lexdb.explorer.app import create_app

    with lexdb.open(owl_path) as lexicon:
        client = create_app(lexicon).test_client()
        number = lexicon.find(phon="owls")[0].id
        assert client.get("/").status_code == 200
        for address in "/search?strict=agr.num=pl", f"/entry/{number}", "/lemma?name=owl":
            assert "uil" in client.get(address, follow_redirects=True).text
        assert "no grammar" in client.get("/parse?sentence=owls").text
