"""Minimal pairs: the edits, the conditions, the turns, and what is written."""

import csv
import io
import json
import os
import subprocess
import sys
from collections import Counter

import pytest

import lexdb


def pairs_of(lexicon, name, n=8, **options):
    return list(lexdb.minimal_pairs(lexicon, n, seed=1, phenomena=name, **options))


def everything(lexicon, name, **options):
    with pytest.warns(UserWarning, match="found only"):
        return pairs_of(lexicon, name, 1000, **options)


def test_the_good_one_parses_and_the_bad_one_does_not(orchard):
    for pair in lexdb.minimal_pairs(orchard, 30, seed=1):
        assert pair.lf in [reading.lf for reading in lexdb.parse(orchard, pair.good).readings]
        assert lexdb.parse(orchard, pair.bad).status == "no_parse"


def test_a_change_keeps_the_meaning_and_names_the_clash(orchard):
    pairs = pairs_of(orchard, "demonstrative", 30)
    assert {(*pair.good_words, *pair.bad_words) for pair in pairs} == {
        ("this", "these"),
        ("these", "this"),
    }
    assert {pair.path for pair in pairs} == {"noun.synsem.number"}
    assert any(pair.bad.startswith("These") and pair.good.startswith("This") for pair in pairs)


def test_a_clash_with_the_host_is_named_from_its_argument(orchard_with):
    lexicon = orchard_with("phenomenon p\n  find n: singular\n  change n in number")
    pairs = pairs_of(lexicon, "p", vocabulary=["Ann", "follow", "every", "pear"], n=2)
    assert {(pair.bad_words, pair.path) for pair in pairs} == {(("pears",), "noun.synsem.number")}


def test_a_word_that_clashes_in_another_feature_too_is_no_rival(orchard_with):
    lexicon = orchard_with("phenomenon p\n  find v: verb\n  change v in wh")
    with pytest.raises(lexdb.GaveUp, match="no pair of p"):
        pairs_of(lexicon, "p")


@pytest.mark.parametrize(
    ("edit", "bad", "path"),
    [
        ("move v.object before v.subject", "Every pear Ann follows.", "order"),
        ("move v before v.subject", "Follows Ann every pear.", "order"),
        ("move v.subject after v.object", "Follows every pear Ann.", "order"),
        ('insert "did" after v.object', "Ann follows every pear did.", "order"),
        (
            'insert "did" before v\n  breaks synsem.form',
            "Ann did follows every pear.",
            "synsem.form",
        ),
        ("omit v.object", "Ann follows.", "v.object"),
        ("find d in v.object: determiner\n  omit d", "Ann follows pear.", "d"),
    ],
)
def test_edits(orchard_with, edit, bad, path):
    lexicon = orchard_with(
        "phenomenon p\n  find v: transitive_verb\n  where v.subject: name\n"
        f"  where v.object: determiner\n  {edit}"
    )
    (pair,) = pairs_of(lexicon, "p", 1, vocabulary=["Ann", "follow", "every", "pear"])
    assert (pair.good, pair.bad, pair.path) == ("Ann follows every pear.", bad, path)


def test_a_joined_word_must_exist(orchard_with):
    text = "phenomenon p\n  find v: transitive_verb\n  join v.object before v\n"
    options = {"vocabulary": ["Ann", "follow"], "n": 1}
    with pytest.raises(lexdb.GaveUp):
        pairs_of(orchard_with(text), "p", **options)
    (pair,) = pairs_of(orchard_with(text + "Annfollows: noun"), "p", **options)
    assert (pair.bad, pair.good_words) == ("Ann Annfollows.", ("follows", "Ann"))


def test_an_edit_that_the_parser_accepts_gives_no_pair(orchard_with):
    lexicon = orchard_with('phenomenon p\n  find v: verb\n  insert "," after v')
    with pytest.raises(lexdb.GaveUp):
        pairs_of(lexicon, "p")


@pytest.mark.parametrize(
    ("conditions", "holds"),
    [
        ('where v.subject: "Ann"', lambda good: "Ann " in good),
        ("where v.subject: np[number: plur]", lambda good: "follows" not in good),
        (
            "where v.subject: not name, not [synsem.number: plur]",
            lambda good: "follow " not in good,
        ),
        ('without "goat"|"pears"', lambda good: "goat" not in good and "pears" not in good),
        ("without name in v.subject", lambda good: not good.startswith(("Ann", "Old"))),
        ("force question", lambda good: good.endswith("?")),
        ("with missing_object", lambda good: good.startswith("Who")),
        ("find w: question_word\n  where w before v", lambda good: good.startswith("Who")),
    ],
)
def test_conditions(orchard_with, conditions, holds):
    text = "phenomenon p\n  find v: transitive_verb\n  {}\n  omit v"
    goods = [pair.good for pair in pairs_of(orchard_with(text.format(conditions)), "p", 5)]
    assert len(goods) == 5 and all(map(holds, goods))


def test_a_parent_hands_on_its_statements_and_gives_no_pairs(orchard_with):
    lexicon = orchard_with(
        "phenomenon base\n  term t\n  without noun\n"
        "phenomenon p < base\n  find v: intransitive_verb\n  omit v.subject"
    )
    assert {(pair.good, pair.term) for pair in everything(lexicon, "t")} == {
        ("Ann yawns.", "t"),
        ("Old Tom yawns.", "t"),
    }
    with pytest.raises(lexdb.LexdbError, match="no phenomenon 'base'"):
        pairs_of(lexicon, "base")


def test_phenomena_take_turns_and_a_shorter_run_is_a_prefix(orchard):
    pairs = list(lexdb.minimal_pairs(orchard, 90, seed=2))
    assert set(Counter(pair.phenomenon for pair in pairs).values()) == {30}
    assert len(set(pairs)) == 90
    assert list(lexdb.minimal_pairs(orchard, 10, seed=2)) == pairs[:10]
    assert list(lexdb.minimal_pairs(orchard, 10, seed=3)) != pairs[:10]


def test_the_others_go_on_when_one_runs_out(orchard):
    with pytest.warns(UserWarning, match="not even: verb_last has 0"):
        pairs = pairs_of(orchard, (), 9, without="transitive_verb")
    assert len(pairs) == 9


def test_processes_give_the_same_pairs_up_to_the_last(orchard):
    assert everything(orchard, (), jobs=2) == everything(orchard, ())


def test_the_hash_seed_does_not_matter(orchard_path):
    command = [sys.executable, "-m", "lexdb", "pairs", "-l", orchard_path, "--seed", "1", "--json"]
    outputs = {
        subprocess.run(command, env=os.environ | {"PYTHONHASHSEED": s}, capture_output=True).stdout
        for s in ("1", "2")
    }
    assert [len(output.splitlines()) for output in outputs] == [10]


@pytest.mark.parametrize("limit", [1, 21, 70, 135])
def test_an_interrupted_run_goes_on(orchard, tmp_path, limit):
    def write(folder, progress=None):
        lexdb.write_pairs(orchard, folder, 140, seed=1, shard_size=10, progress=progress)
        return {path.name: path.read_bytes() for path in folder.iterdir()}

    def stop(done):
        if done == limit:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write(tmp_path / "stopped", stop)
    assert write(tmp_path / "stopped") == write(tmp_path / "whole")


def test_the_record_has_the_fields_of_blimp(cli, orchard_path, tmp_path):
    (tmp_path / "words.txt").write_text("Ann\nfollow\n")
    command = ["pairs", "-l", orchard_path, "--vocabulary", tmp_path / "words.txt", "--json"]
    records = {record.pop("UID"): record for record in cli(*command).records}
    assert sorted(record.pop("pairID") for record in records.values()) == ["0", "1"]
    assert records["subject_verb"].pop("lf").startswith("statement(e1): follow(e1)")
    assert records["subject_verb"] == {
        "sentence_good": "Ann follows Ann.",
        "sentence_bad": "Ann follow Ann.",
        "field": "morphology",
        "linguistics_term": "agreement",
        "simple_LM_method": True,
        "one_prefix_method": True,
        "two_prefix_method": False,
        "lexically_identical": False,
        "one_prefix_prefix": "Ann",
        "one_prefix_word_good": "follows",
        "one_prefix_word_bad": "follow",
        "path": "subject.synsem.number",
        "words_good": ["follows"],
        "words_bad": ["follow"],
    }
    moved = records["verb_last"]
    assert (moved["lexically_identical"], moved["one_prefix_method"]) == (True, False)


def test_the_formats_hold_the_same_pairs(cli, orchard_path, tmp_path):
    command = ["pairs", "-l", orchard_path, "--seed", 1]
    bads = [record["sentence_bad"] for record in cli(*command, "--json").records]
    for format, delimiter in ("csv", ","), ("tsv", "\t"):
        table = io.StringIO(cli(*command, "--format", format).out)
        assert [row["sentence_bad"] for row in csv.DictReader(table, delimiter=delimiter)] == bads
    cli(*command, "-o", tmp_path / "pairs.txt")
    assert f"\n*{bads[0]}\n" in (tmp_path / "pairs.txt").read_text()
    assert cli("test", "-l", orchard_path, tmp_path / "pairs.txt").status == 0
    cli(*command, "-o", tmp_path / "folder")
    assert json.loads((tmp_path / "folder" / "manifest.json").read_text())["records"] == 10


def test_the_list_of_phenomena(cli, orchard_path):
    records = cli(
        "pairs", "-l", orchard_path, "--list", "--phenomenon", "agreement", "--json"
    ).records
    assert [record["UID"] for record in records] == ["demonstrative", "subject_verb"]


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["--phenomenon", "verb_lst"], 2, "did you mean 'verb_last'?"),
        (["--phenomenon", "zzz"], 2, "it has demonstrative, subject_verb, verb_last"),
        (["--format", "conllu"], 2, "pairs have no format 'conllu'"),
        (["--phenomenon", "verb_last", "--max-words", 2], 1, "no pair of verb_last"),
        (["--concept", "yawn", "--force", "question"], 1, "obstacle"),
    ],
)
def test_refusals(cli, orchard_path, arguments, status, message):
    done = cli("pairs", "-l", orchard_path, *arguments)
    assert (done.status, done.out) == (status, "")
    assert message in done.err


def test_bad_calls_fail_at_once(orchard, meadow):
    with pytest.raises(lexdb.LexdbError, match="has no phenomena"):
        lexdb.minimal_pairs(meadow, 1)
    with pytest.raises(lexdb.LexdbError, match="no option 'colour'"):
        lexdb.minimal_pairs(orchard, 1, colour="red")
    with pytest.raises(lexdb.LexdbError, match="must be a string"):
        lexdb.minimal_pairs(orchard, 1, phenomena=3)
