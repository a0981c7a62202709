"""Word forms: the view `words`, `inflect`, `analyze`, and their exports."""

import csv
import io
import json

import pytest

import lexdb
from lexdb import LexdbError, WordForm, analyze, inflect
from lexdb.store.sql import query
from tests.store.test_views import ask


@pytest.fixture(scope="module")
def toy(compile_fixture):
    with lexdb.open(compile_fixture("format2")) as lexicon:
        yield lexicon


def forms(found):
    return [word.form for word in found]


def test_words_has_one_row_for_each_distinct_form(toy):
    rows = ask(toy, "SELECT phon, lemma, upos, feats FROM words")
    assert len(rows) == len(set(rows))
    assert {row[0] for row in rows} == {entry.phon for entry in toy} - {""}
    assert {
        ("boek", "boek", "NOUN", "Gender=Neut|Number=Sing"),
        ("vrouw", "vrouw", "NOUN", "Number=Sing"),
        ("lacht", "lachen", "VERB", "Number=Sing|Person=2,3|VerbForm=Fin"),
        ("'m", "hij", "PRON", "_"),
        ("dat", "dat", "X", "_"),
    } <= set(rows)


def test_every_row_is_found_from_both_sides(toy):
    for row in ask(toy, "SELECT * FROM words"):
        word = WordForm(*row)
        assert word in analyze(toy, word.form)
        assert word in inflect(toy, word.lemma, word.feats)


def test_an_inflection_feature_stays_out_of_conllu(cli, toy):
    assert (
        "Number=Sing|VerbForm=Fin"
        in cli("parse", "-l", toy.path, "--format", "conllu", "dat Jan lacht").out
    )


@pytest.mark.parametrize(
    ("lemma", "features", "expected"),
    [
        ("kind", "Number=Plur", ["kinderen", "kindjes"]),
        ("huis", "Number=Sing", ["huis", "huisje"]),
        ("huis", {"Degree": "Dim", "Number": "Sing"}, ["huisje"]),
        ("huis", "number=plur|degree=_", ["huizen"]),
        ("groot", "Degree=Pos|Inflected=Yes", ["grote"]),
        ("groot", "Degree=Cmp", ["groter", "grotere"]),
        ("lopen", "Tense=Past", ["liep", "liepen", "gelopen"]),
        ("lopen", "Tense=Past|Person=3|Number=Sing", ["liep"]),
        ("lopen", "Tense=Pres|Person=3|Number=Sing", ["loopt"]),
        ("opbellen", "Tense=Past|Number=Sing", ["opbelde", "belde"]),
        ("kind", "Tense=Past", []),
    ],
)
def test_dutch_forms_come_likeliest_first(dutch, lemma, features, expected):
    assert forms(inflect(dutch, lemma, features)) == expected


def test_dutch_analyses_come_likeliest_first(dutch):
    lemmas = [word.lemma for word in analyze(dutch, "belde")]
    assert lemmas[0] == "bellen" and "opbellen" in lemmas
    assert analyze(dutch, "Was")[0].lemma == "zijn"
    assert analyze(dutch, "cafe\u0301s")[0].lemma == "café"
    assert analyze(dutch, "blorf") == []


@pytest.mark.parametrize(
    ("lemma", "features", "form"),
    [
        ("tuinkind", "Number=Plur", "tuinkinderen"),
        ("blorken", "Tense=Past", "blorkte"),
        ("blorfig", "Degree=Cmp", "blorfiger"),
    ],
)
def test_an_unlisted_word_is_inflected_by_rule(dutch, lemma, features, form):
    first = inflect(dutch, lemma, features)[0]
    assert (first.form, first.lemma, first.guessed) == (form, lemma, True)
    assert inflect(dutch, lemma, features, guess=False) == []


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda toy: inflect(toy, "ei", "Nubmer=Plur"), "did you mean 'Number'"),
        (lambda toy: inflect(toy, "ei", "plural"), "not FEATURE=VALUE"),
        (lambda toy: inflect(toy, "ei", "Number=Sing", "Number=Plur"), "given twice"),
        (lambda toy: inflect(toy, "ei", 3), "not int"),
        (lambda toy: inflect(toy, "ei", upos="NOON"), "did you mean 'NOUN'"),
        (lambda toy: analyze(toy, None), "is text"),
    ],
)
def test_a_bad_question_is_refused(toy, call, message):
    with pytest.raises(LexdbError, match=message):
        call(toy)


def test_the_commands_answer_an_argument_or_lines(cli, toy):
    outcome = cli("inflect", "-l", toy.path, "ei", "Number=Plur")
    assert (outcome.status, outcome.out) == (0, "eieren\tei\tNOUN\tNumber=Plur\tegg\n")
    assert cli("inflect", "-l", toy.path, "ei", "VerbForm=Inf")[:2] == (1, "")
    assert cli("inflect", "-l", toy.path, "ei", "Plur").status == 2
    outcome = cli("analyze", "-l", toy.path, "--json", input="Den Haag\neiren\n")
    found, missing = outcome.records
    assert (outcome.status, found["upos"], missing["line"]) == (1, "PROPN", 2)
    assert "did you mean eieren" in missing["error"]


def test_csv_is_the_view_and_replaces_only_an_earlier_export(toy, tmp_path):
    rows = ask(toy, "SELECT phon, lemma, upos, feats, ifnull(gloss, '') FROM words")
    for _ in range(2):
        assert lexdb.export(toy, tmp_path / "words.csv") == len(rows)
    header, *written = csv.reader(io.StringIO((tmp_path / "words.csv").read_text("utf-8")))
    assert header == ["phon", "lemma", "upos", "feats", "gloss"]
    assert sorted(map(tuple, written)) == sorted(rows)
    (tmp_path / "words.csv").write_text("lemma,template\n")
    with pytest.raises(LexdbError, match="may be a source"):
        lexdb.export(toy, tmp_path / "words.csv")


def test_unimorph_has_a_line_for_each_value(cli, toy):
    lines = cli("export", "-l", toy.path, "--format", "unimorph").out.splitlines()
    assert [line for line in lines if line.startswith(("ei\t", "lachen\t", "bellen\t"))] == [
        "ei\tei\tN;NEUT;SG",
        "ei\teieren\tN;PL",
        "lachen\tlachen\tV;NFIN",
        "lachen\tlachen\tV;PL",
        "lachen\tlacht\tV;2;SG",
        "lachen\tlacht\tV;3;SG",
    ]


def test_format_1_has_word_forms_as_if_it_were_built_again(cli, fixtures, tmp_path):
    lexdb.build([fixtures / "format1.lexdb"], tmp_path / "new.lexdb")
    with lexdb.open(fixtures / "format1.lexdb") as old, lexdb.open(tmp_path / "new.lexdb") as new:
        for table in "words", "features", "sorts":
            sql = f"SELECT * FROM {table}"
            assert set(query(old, sql)[1]) == set(ask(new, sql)) != set()
        assert analyze(old, "lacht") == [WordForm("lacht", "lachen", "VERB", "_")]
    outcome = cli("inflect", "-l", fixtures / "format1.lexdb", "lachen", "--json")
    assert {json.loads(line)["form"] for line in outcome.out.splitlines()} == {"lachen", "lacht"}
