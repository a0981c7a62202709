"""Depths, positions, and requests that take grafts."""

import json
import re
from collections import Counter

import pytest

import lexdb


@pytest.fixture(params=["dutch", "english"])
def lexicon(request):
    return request.getfixturevalue(request.param)


@pytest.mark.parametrize(
    ("kind", "relation"), [("complement", r"\w+"), ("relative", "restriction"), ("pp", r"\w+")]
)
def test_nesting_is_as_deep_as_asked(cli, lexicon, kind, relation):
    _, out, _ = cli(
        "generate", "-l", lexicon.path, "-n", 1, "--seed", 1, "--depth", f"{kind}=4", "--json"
    )
    record = json.loads(out)
    assert record["depths"][kind] == 4
    variables = r"x\d+,x\d+" if kind == "pp" else r"\w\d+,e\d+"
    assert len(re.findall(rf"{relation}\({variables}\)", record["lf"])) >= 4
    assert lexdb.parse(lexicon, record["sentence"], max_readings=1).status == "parsed"


def test_a_range_of_depths_is_covered(cli, english_path):
    _, out, _ = cli(
        "generate", "-l", english_path, "-n", 20, "--seed", 1, "--depth", "relative=0..2", "--json"
    )
    assert {json.loads(line)["depths"]["relative"] for line in out.splitlines()} == {0, 1, 2}


def relations_of(sentence, lemma):
    rows = [line.split("\t") for line in lexdb.to_conllu(sentence).splitlines() if "\t" in line]
    return {row[7] for row in rows if row[2] == lemma}


def test_a_word_is_required_or_forbidden_in_a_position(english):
    for sentence in lexdb.generate(english, 8, seed=1, require="subject:cat"):
        assert relations_of(sentence, "cat") & {"nsubj", "nsubj:pass", "conj"}
    for sentence in lexdb.generate(english, 8, seed=1, concepts="cat", forbid="subject:cat"):
        assert not relations_of(sentence, "cat") & {"nsubj", "nsubj:pass"}
    for sentence in lexdb.generate(english, 8, seed=1, concepts="cat", only="object:cat"):
        assert relations_of(sentence, "cat") <= {"obj", "conj"}


def test_eight_nouns_give_a_sentence(dutch):
    nouns = ["man", "vrouw", "hond", "boek", "tafel", "stad", "auto", "kind"]
    (sentence,) = lexdb.generate(dutch, 1, seed=1, concepts=nouns)
    assert all(f"{noun}(" in sentence.lf for noun in nouns)
    assert lexdb.parse(dutch, sentence.text, max_readings=1).status == "parsed"


def test_a_spent_budget_is_not_reported_as_a_contradiction(dutch):
    options = {"concepts": ["boek", "lezen"], "constructions": "passive", "force": "question"}
    with pytest.raises(lexdb.GaveUp) as failure:
        next(lexdb.generate(dutch, seed=1, min_words=6, max_words=10, budget=2, **options))
    assert "go together" not in str(failure.value)


def test_even_draws_use_more_words(english):
    def lemmas(evenly):
        sentences = lexdb.generate(english, 300, seed=1, evenly=evenly)
        return Counter(word.lemma for sentence in sentences for word in sentence.words)

    assert len(lemmas(True)) > 1.1 * len(lemmas(False))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"depth": "relatve=2"}, "did you mean 'relative'"),
        ({"depth": {"pp": 13}}, "from 0 to 12"),
        ({"depth": "pp=3..2"}, "from 0 to 12"),
        ({"require": "pp"}, "POSITION:WHAT"),
        ({"forbid": "subjet:pp"}, "did you mean 'subject'"),
    ],
)
def test_a_bad_depth_or_position_is_named(english, options, message):
    with pytest.raises(lexdb.LexdbError, match=message):
        lexdb.generate(english, 1, **options)
