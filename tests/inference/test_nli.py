"""Inference problems to order."""

import json
import os
from collections import Counter

import pytest

import lexdb

GRAMMAR = """
include "{}"
problems mine
  hypothesis "a b"
{}
"""


@pytest.fixture(scope="module")
def problems(dutch):
    return list(lexdb.inference_problems(dutch, 12, seed=1, phenomena=["factives", "connectives"]))


def test_phenomena_and_their_labels_take_turns(problems):
    counts = Counter((each.phenomenon, each.label) for each in problems)
    assert len(counts) == 6 and set(counts.values()) == {2}


def test_each_label_is_what_entails_says(dutch, problems):
    for each in problems:
        assert lexdb.entails(dutch, each.premise, each.hypothesis).label == each.label


def test_the_command_gives_the_same_problems(cli, dutch_path, problems):
    options = ["--seed", "1", "--phenomenon", "factives", "--phenomenon", "connectives"]
    result = cli("nli", "-l", dutch_path, "-n", "4", "--json", *options)
    assert list(map(json.loads, result.out.splitlines())) == [p._asdict() for p in problems[:4]]


@pytest.mark.skipif(not os.environ.get("LEXDB_SLOW"), reason="slow")
@pytest.mark.parametrize("language", ["dutch", "english"])
def test_every_phenomenon_gives_a_problem(request, cli, language):
    listed = cli("nli", "-l", request.getfixturevalue(f"{language}_path"), "--list")
    names = [line.split()[0] for line in listed.out.splitlines()]
    made = lexdb.inference_problems(request.getfixturevalue(language), len(names), seed=2)
    assert len(names) >= 12 and sorted(each.phenomenon for each in made) == sorted(names)


def test_controls_hold_for_the_premise(english):
    controls = {"phenomena": "connectives", "concepts": "dance", "tense": "past", "max_words": 8}
    for each in lexdb.inference_problems(english, 2, seed=1, **controls):
        assert "danced" in each.premise and len(each.premise.split()) <= 8


def test_an_unknown_phenomenon_gets_a_suggestion(dutch):
    with pytest.raises(lexdb.LexdbError, match="did you mean 'numerals'"):
        lexdb.inference_problems(dutch, 1, phenomena="numeral")


def test_a_grammar_without_examples_says_how_to_get_them(paper):
    with pytest.raises(lexdb.LexdbError, match="declare some with 'problems'"):
        lexdb.inference_problems(paper, 1)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ('  entails "a"', "did you mean 'entailment'|choose from"),
        ('  neutral "a"\n  hypothesis "b"\n  entailment "a"', "premises for the same labels"),
        ("  neutral", "expected sentences in quotes"),
    ],
)
def test_bad_examples_are_located(fixtures, tmp_path, rows, message):
    (tmp_path / "own.lex").write_text(GRAMMAR.format(fixtures / "paper.lex", rows))
    with pytest.raises(lexdb.LexdbError, match=rf"own\.lex:\d+.*({message})"):
        lexdb.build(tmp_path / "own.lex", tmp_path / "own.lexdb")
